import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, type Page } from '@playwright/test';

declare const axe: typeof import('axe-core');

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** The themes differ only in their colours. */
const RULES: ['dark' | 'light', only?: string[]][] = [
  ['dark', ['color-contrast', 'link-in-text-block']],
  ['light'],
];

/** What axe finds in the page, or in a part of it, in each theme. Loading axe costs more than a run, so it stays. */
export async function violationsIn(page: Page, part = 'html') {
  if (await page.evaluate(() => !('axe' in window))) await page.evaluate(`${AXE};0`);
  const found: string[] = [];
  for (const [colorScheme, runOnly] of RULES) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    const faults = await page.evaluate(
      async ({ part, runOnly }) => {
        const { violations } = await axe.run(part, { runOnly, resultTypes: ['violations'] });
        return violations.flatMap(({ id, nodes }) =>
          nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
        );
      },
      { part, runOnly },
    );
    found.push(...faults.map((fault) => `${colorScheme} theme, ${fault}`));
  }
  return found;
}
