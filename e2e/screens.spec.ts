import type { Page } from '@playwright/test';
import { App } from './support/app';
import { violationsIn } from './support/axe';
import { SCREENS } from './support/screens';
import { expect, faultsIn, test } from './support/test';
import { RIGHT_CCF } from './support/programs';

/** As a browser does: each text, now and later, is swapped for an element. The words stay, so that they can be compared. */
function translate() {
  const swapAll = () => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts: Text[] = [];
    while (walker.nextNode()) texts.push(walker.currentNode as Text);
    for (const text of texts) {
      if (text.parentElement.closest('font, [translate=no], noscript')) continue;
      text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data }));
    }
  };
  new MutationObserver(swapAll).observe(document.body, {
    subtree: true,
    childList: true,
    characterData: true,
  });
  swapAll();
}

/** Without the code editor's, since it renders more or fewer lines around those in sight. */
const wordsOf = (page: Page) =>
  page.locator('#app').evaluate((app: HTMLElement) => {
    const code = app.querySelector<HTMLElement>('.cm-editor')?.innerText ?? '';
    return app.innerText.replace(code.trim(), '').replace(/\s+/g, ' ');
  });

/** Ids, pairs and figures that stand alone and were handed to the translator. A code editor numbers its own lines. */
async function bareFiguresIn(page: Page) {
  const texts = await page.locator('font:not(.cm-gutters *)').allTextContents();
  return texts.filter((text) => /^\W*((\d|[A-H]\b)\W*)+$/.test(text));
}

// Both checks need a plain page to be taken through every screen, so they share it.
for (const [name, stops] of Object.entries(SCREENS)) {
  test(`through ${name}, axe finds nothing in either theme, and a translated page keeps up`, async ({
    app,
    page,
    browser,
    site,
  }) => {
    const context = await browser.newContext({ reducedMotion: 'reduce' });
    const faults = faultsIn(context);
    const plain = await App.open(await context.newPage(), site);
    await page.evaluate(translate);
    for (const [go, shown] of stops) {
      for (const each of [plain, app]) {
        await go(each);
        await expect(each.page.getByText(shown).first()).toBeVisible();
      }
      await plain.idle();
      expect.soft(await violationsIn(plain.page), shown).toEqual([]);
      await expect(async () => expect(await wordsOf(page)).toBe(await wordsOf(plain.page))).toPass({
        timeout: 60_000,
      });
      expect(await page.locator('font').count()).toBeGreaterThan(3);
      expect.soft(await bareFiguresIn(page), shown).toEqual([]);
    }
    expect(faults).toEqual([]);
    await context.close();
  });
}

const WORDS = 'Rose chat\nchat pain\nchat coin\ncoin main\nsale four\n';
const LOSES_NODES = RIGHT_CCF.replace('        yield (key, smallest)\n', '').replace(
  '(int(a), int(b))',
  '(a, b)',
);

/** Each way to sentences that name nodes, with one of them as it must read. */
const NAMING: Record<string, (typeof SCREENS)[string]> = {
  'a run': [
    [(app) => app.findNode('chat'), 'Reduce chat'],
    [(app) => app.press('Machines'), 'It is reducing key chat.'],
    [(app) => app.press('Graph').then(() => app.findNode('pai')), 'This is pain.'],
    [(app) => app.press('Go to start').then(() => app.page.getByRole('switch').click()), 'Which node'],
    [(app) => app.press('chat'), 'its values: Rose, not chat.'],
    [(app) => app.press('Results').then(() => app.button('Table').first().click()), 'Led by Rose'],
  ],
  'a large graph': [
    [
      (app) => app.upload('hub.txt', WORDS + Array.from({ length: 200 }, (_, i) => `chat n${i}\n`).join('')),
      'groups',
    ],
    [(app) => app.next(), 'led by Rose'],
    [(app) => app.findNode('chat'), 'Close-up of chat'],
  ],
  'a doubt': [[(app) => app.upload('two.csv', 'user_id,film_id\nRose,chat\nchat,pain\n'), 'Is "chat" under']],
  'a program': [
    [(app) => app.offer('job.py', LOSES_NODES), 'def reducer'],
    [(app) => app.press('Run'), 'For key chat, with the values Rose'],
    [(app) => app.press('See round 1, key chat'), 'It adds 2 to new_pairs.'],
  ],
};

/** What a browser would translate: the texts that it has swapped, and the tooltips. */
function handedOver() {
  const titled = [...document.querySelectorAll<HTMLElement>('[title]')].filter(({ translate }) => translate);
  return [...document.querySelectorAll('font')]
    .map(({ textContent }) => textContent)
    .concat(titled.map(({ title }) => title));
}

for (const [name, stops] of Object.entries(NAMING)) {
  test(`ids that are words are kept from the translator in ${name}`, async ({ app, page }) => {
    await app.upload('words.txt', WORDS);
    await page.evaluate(translate);
    for (const [go, shown] of stops) {
      await go(app);
      await expect(page.locator('#app')).toContainText(shown);
      const texts = await page.evaluate(handedOver);
      expect
        .soft(
          texts.filter((text) => /\b(Rose|chat|pain|coin|main|sale|new_pairs)\b/.test(text)),
          shown,
        )
        .toEqual([]);
    }
  });
}
