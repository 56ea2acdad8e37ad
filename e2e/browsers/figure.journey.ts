import { expect, journey } from './support/journey';

journey('a figure is exported as SVG, and as a PNG with ink on it', async (app) => {
  await app.press('Next step');
  await app.choose('Export', 'Figure*');
  await app.press('SVG');
  const svg = String(await app.download());
  for (const id of 'ABCDEFGH') expect(svg).toContain(`>${id}</text>`);

  await app.press('PNG');
  const png = await app.download();
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  const colours = await app.driver.executeScript(async (base64: string) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
    await image.decode();
    const { width, height } = image;
    const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
    context?.drawImage(image, 0, 0);
    return new Set(new Uint32Array(context?.getImageData(0, 0, width, height).data.buffer ?? [])).size;
  }, png.toString('base64'));
  expect(colours).toBeGreaterThan(10);
});
