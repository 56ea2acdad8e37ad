import type { App } from './support/app';
import { expect, journey } from './support/journey';

async function expectGif(app: App) {
  await app.press('Animation', 'GIF');
  const gif = await app.download();
  expect([gif.toString('latin1', 0, 6), gif.includes('NETSCAPE2.0')]).toEqual(['GIF89a', true]);
  const preview = await app.element('img[alt="The animation"]');
  await expect
    .poll(() => app.driver.executeScript('return arguments[0].naturalWidth', preview))
    .toBeGreaterThan(800);
}

journey('a comparison is exported with both sides titled, and as a GIF', async (app) => {
  await app.press('Compare', 'Next step');
  await expect.poll(() => app.text('Right')).toContain('Iteration 1');
  await app.choose('Export', 'Figure*');
  await app.press('SVG');
  expect(String(await app.download())).toMatch(/CCF · Iteration 1[^]*Alternating · Iteration 1/);
  await expectGif(app);
});

journey('a large graph is exported as an SVG that holds its raster, and as a GIF', async (app) => {
  await app.upload('star.txt', Array.from({ length: 200 }, (_, i) => `201 ${i + 1}\n`).join(''));
  await app.choose('Export', 'Figure*');
  await app.press('SVG');
  expect(String(await app.download())).toContain('href="data:image/png;base64,');
  await expectGif(app);
});
