import { expect, type Locator } from '@playwright/test';

/** The overview in a panel. */
export class Overview {
  readonly map: Locator;
  readonly facts: Locator;
  readonly closeUp: Locator;

  constructor(readonly panel: Locator) {
    this.map = panel.getByRole('img', { name: 'The whole graph' });
    this.facts = panel.locator('.overview-facts');
    this.closeUp = panel.getByRole('group', { name: 'Close-up' });
  }

  /** The newest raster as a data URL, once it is that of the present step and view. */
  async picture() {
    await expect(this.map).toHaveAttribute('aria-busy', 'false');
    return this.map
      .locator('canvas')
      .last()
      .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  }

  mark(kind: 'leader' | 'key' | 'minimum' | 'ring', id: string) {
    return this.map.locator(`.${kind}[data-id="${id}"]`);
  }

  /** Where a leader is on the page. */
  spotOf(id: string) {
    return this.mark('leader', id).evaluate((disc) => {
      const { x, y, width, height } = disc.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    });
  }

  async distance(a: string, b: string) {
    const [from, to] = [await this.spotOf(a), await this.spotOf(b)];
    return Math.hypot(from.x - to.x, from.y - to.y);
  }
}
