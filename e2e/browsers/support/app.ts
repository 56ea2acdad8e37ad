import { mkdir, writeFile } from 'node:fs/promises';
import { By, error, Key, type WebDriver, type WebElement } from 'selenium-webdriver';
import { expect, vi } from 'vitest';
import { findNamed, giveFile, listEdges, listFaults, paint, takeDownload, watch } from './in-page';

const PATIENCE = { timeout: 60_000, interval: 100 };
const SCREENSHOTS = '.cache/browsers';

const ROLES = {
  button: 'button, [role=button], [role=radio], [role=tab]',
  item: '[role^=menuitem]',
  region: 'section, [role=region]',
  field: 'input, textarea, select, [role=textbox]',
  image: 'img, [role=img]',
};

/** The page, in the words that are on it. Every method waits for what it needs. A name that ends in * is a prefix. */
export class App {
  constructor(
    readonly driver: WebDriver,
    readonly site: string,
    private readonly journeyName: string,
  ) {}

  /** Loads the page anew, also where only the address's hash differs. */
  async visit(url = this.site) {
    expect(await this.faults()).toEqual([]);
    await this.load('about:blank', 'about:');
    await this.load(url, 'http:');
    await this.driver.executeScript(watch);
    await this.element('main .view');
  }

  /** Sets the size of the page, not of its window. */
  async resize(width: number, height: number) {
    const window = this.driver.manage().window();
    await vi.waitFor(async () => {
      const outer = await window.getRect();
      const [across, down] = await this.driver.executeScript<number[]>('return [innerWidth, innerHeight]');
      if (across === width && down === height) return;
      await window.setRect({ width: outer.width + width - across, height: outer.height + height - down });
      throw new Error(`The page is ${across} by ${down}.`);
    }, PATIENCE);
  }

  element(selector: string) {
    return vi.waitFor(async () => await this.driver.findElement(By.css(selector)), PATIENCE);
  }

  find(role: keyof typeof ROLES, name: string) {
    return vi.waitFor(() => this.findNow(role, name), PATIENCE);
  }

  /** The text of a region. Use it with `expect.poll`. */
  async text(region: string) {
    const element = await this.findNow('region', region);
    return this.driver.executeScript<string>('return arguments[0].innerText', element);
  }

  /** "A-B C-D", sorted. Use it with `expect.poll`. */
  async edges(region = 'Graph') {
    return this.driver.executeScript<string>(listEdges, await this.findNow('region', region));
  }

  async press(...names: string[]) {
    for (const name of names) await this.click('button', name);
  }

  async choose(menu: string, item: string) {
    await this.press(`${menu}*`);
    await this.click('item', item);
  }

  /** Replaces a field's text, key by key. */
  async type(field: string, text: string) {
    const element = await this.find('field', field);
    await element.click();
    await this.driver.actions().keyDown(Key.CONTROL).sendKeys('a').keyUp(Key.CONTROL).perform();
    await element.sendKeys(text.replaceAll('\n', Key.ENTER));
  }

  async value(field: string) {
    return (await this.find('field', field)).getAttribute('value');
  }

  async offer(name: string, content: string | Uint8Array, input = 'Open file') {
    const bytes = Buffer.from(content).toString('base64');
    await this.driver.executeScript(giveFile, await this.find('field', input), name, bytes);
  }

  /** Offers a graph file, and waits until it is the open graph. */
  async upload(name: string, content: string | Uint8Array) {
    await this.offer(name, content);
    await this.find('button', `Examples: ${name}`);
  }

  /** The next file that the page saves. */
  async download() {
    const url = await vi.waitUntil(() => this.driver.executeScript<string>(takeDownload), PATIENCE);
    return Buffer.from(url.slice(url.indexOf(',') + 1), 'base64');
  }

  /** Saves a picture of the page, and returns its path. */
  async screenshot(name: string) {
    const path = `${SCREENSHOTS}/${this.journeyName}-${name}.png`;
    await this.driver.executeScript(paint);
    await mkdir(SCREENSHOTS, { recursive: true });
    await writeFile(path, await this.driver.takeScreenshot(), 'base64');
    return path;
  }

  faults() {
    return this.driver.executeScript<string[]>(listFaults);
  }

  private async load(url: string, protocol: string) {
    await this.driver.get(url);
    const where = () => this.driver.executeScript('return location.protocol');
    await vi.waitFor(async () => expect(await where()).toBe(protocol), PATIENCE);
  }

  private async findNow(role: keyof typeof ROLES, name: string) {
    const element = await this.driver.executeScript<WebElement | null>(findNamed, ROLES[role], name);
    if (!element) throw new error.NoSuchElementError(`The page has no ${role} named "${name}".`);
    return element;
  }

  private click(role: keyof typeof ROLES, name: string) {
    return vi.waitFor(async () => {
      const element = await this.findNow(role, name);
      const isDisabled =
        !(await element.isEnabled()) || (await element.getAttribute('aria-disabled')) === 'true';
      if (isDisabled) throw new Error(`"${name}" is disabled.`);
      await element.click();
    }, PATIENCE);
  }
}
