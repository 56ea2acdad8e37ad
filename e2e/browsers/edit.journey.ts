import { expect, journey } from './support/journey';

journey('typed edges become the graph, and are there at the next visit', async (app) => {
  await app.press('Edit');
  await app.type('Edge list', 'x y\ny z');
  await expect.poll(() => app.edges()).toBe('x-y y-z');
  await app.press('Done', 'Go to end');
  await expect.poll(() => app.edges()).toBe('x-y x-z');

  await app.visit();
  await expect.poll(() => app.edges()).toMatch(/^x-y [xy]-z$/);
});
