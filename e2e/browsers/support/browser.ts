import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import type { WebDriver } from 'selenium-webdriver';
import { startServer } from '../../../scripts/serve.js';
import { App } from './app';
import { launch, type Engine } from './engines';

const START_MS = 40_000;
const MOST_STARTS = 4;

/**
 * Starting a browser can cost more than a journey, so they share one. Each gets an origin that the browser has not seen,
 * so nothing that an earlier one stored is there.
 */
export class Browser {
  private driver?: WebDriver;
  private readonly stops: (() => unknown)[] = [];

  constructor(private readonly engine: Engine) {}

  /** Now and then a new WebKit never answers. The app is not loaded yet, so trying again hides no fault of its own. */
  async open(journey: string) {
    for (let tries = 1; ; tries++) {
      const silence = setTimeout(START_MS, 'it gave no answer', { ref: false });
      const outcome = await Promise.race([this.prepare(journey), silence]).catch(String);
      if (outcome instanceof App) {
        this.driver = outcome.driver;
        return outcome;
      }
      await this.close();
      if (tries === MOST_STARTS) throw new Error(`${this.engine} did not start: ${outcome}`);
      console.warn(`${this.engine} did not start, and is started again: ${outcome}`);
    }
  }

  async close() {
    this.driver = undefined;
    // One that fails must not leave the others running.
    for (const stop of this.stops.splice(0).reverse()) await Promise.allSettled([stop()]);
  }

  private async prepare(journey: string) {
    const driver = this.driver ?? (await launch(this.engine, await this.startDeadEnd(), this.stops));
    const own = await driver.getWindowHandle();
    for (const handle of await driver.getAllWindowHandles()) {
      if (handle === own) continue;
      await driver.switchTo().window(handle);
      await driver.close();
    }
    await driver.switchTo().window(own);
    // It lasts as long as the browser, so that its port is not given out again.
    const site = await startServer();
    this.stops.push(site.stop);
    const app = new App(driver, site.url, `${this.engine}-${journey}`);
    await app.resize(1280, 720);
    return app;
  }

  /** A proxy that passes nothing on, so that neither the page nor the browser reaches another host. */
  private async startDeadEnd() {
    const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
    await once(server, 'listening');
    this.stops.push(() => server.close());
    return `127.0.0.1:${(server.address() as AddressInfo).port}`;
  }
}
