import { expect, journey } from './support/journey';

const GRAPHML = `<graphml><graph edgedefault="undirected">
  <node id="p"/><node id="q"/><node id="r"/><edge source="p" target="q"/><edge source="q" target="r"/>
</graph></graphml>`;

const PATH = Array.from({ length: 99 }, (_, i) => `${i + 1} ${i + 2}\n`).join('');
const STAR = Array.from({ length: 99 }, (_, i) => ['1', String(i + 2)].join('-')).sort();

journey('a text file and a format whose reader loads on demand run to their ends', async (app) => {
  await app.upload('path.txt', PATH);
  await app.press('Go to end');
  await expect.poll(() => app.edges()).toBe(STAR.join(' '));

  await app.upload('three.graphml', GRAPHML);
  await expect.poll(() => app.edges()).toBe('p-q q-r');
  await app.press('Go to end');
  await expect.poll(() => app.edges()).toBe('p-q p-r');
});
