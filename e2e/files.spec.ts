import { gzipSync } from 'node:zlib';
import { expectEdges, PAPER_EDGES } from './support/app';
import { expect, test } from './support/test';

test('an opened file is run, and the summary says how it was read', async ({ app }) => {
  await app.upload('links.csv', '# a comment\nweight,target,source\n1,y,x\n2,z,y\n3,z,z\n');
  await expectEdges(app.drawing, 'x-y y-z');
  await expect(app.summary).toContainText(/3 nodes, 2 edges.*header.*self-loop/);
  await app.press('Go to end');
  await expectEdges(app.drawing, 'x-y x-z');
});

test('a dropped file opens', async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], 'edges.txt.gz'));
      return transfer;
    },
    [...gzipSync('1\t2\n3\t2\n')],
  );
  await page.dispatchEvent('body', 'dragover', { dataTransfer });
  await expect(page.getByText('Drop a graph file')).toBeVisible();
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await expectEdges(app.drawing, '1-2 2-3');
});

test('gzip files joined by cat are read whole', async ({ app }) => {
  await app.upload('parts.gz', Buffer.concat([gzipSync('1 2\n'), gzipSync('3 4\n')]));
  await expectEdges(app.drawing, '1-2 3-4');
});

test('a file’s node labels are shown', async ({ app }) => {
  await app.upload(
    'pets.gml',
    'graph [ node [ id 1 label "cat" ] node [ id 2 label "dog" ] edge [ source 1 target 2 ] ]',
  );
  await expect(app.graph.locator('.caption')).toHaveText(['cat', 'dog']);
});

test('a refused file names its cause and line, and the graph and step stay', async ({ app }) => {
  await app.next();
  await expect(app.trail).toHaveText('Iteration 1 of 4');
  await app.offer('bad.csv', 'a,b\nb,c\n"c,d\n');
  await expect(app.alert).toContainText(/bad\.csv was not opened\. Line 3.*quote/i);
  await app.offer('picture.png', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'));
  await expect(app.alert).toContainText('PNG');
  await expect(app.trail).toHaveText('Iteration 1 of 4');
  await app.press('Go to start');
  await expectEdges(app.drawing, PAPER_EDGES);
});

test('Read as changes the columns and the format', async ({ app }) => {
  await app.upload('three.txt', 'a b c\nd e f\n');
  await app.press('Read as…');
  await app.dialog.getByLabel('Format').selectOption('edges');
  await app.dialog.getByLabel('Target column').selectOption({ label: 'Column 3' });
  await expectEdges(app.drawing, 'a-c d-f');
  await expect(app.dialog.locator('td.end')).toHaveText([...'acdf']);
  await app.dialog.getByLabel('Format').selectOption('cliques');
  await app.press('Done');
  await expectEdges(app.drawing, 'a-b a-c b-c d-e d-f e-f');
});

test('ids that look like markup or a formula stay text, and a saved graph reads back', async ({ app }) => {
  const ids = ['#a,b', '<img src=x>', '=1+1', 'lone'];
  await app.upload('odd.csv', 'source,target\n<img src=x>,=1+1\n"#a,b",=1+1\nlone,\n');
  await expect.poll(() => app.drawing.nodes()).toEqual(ids);
  await app.findNode('=1+1');
  await expect(app.explanation).toContainText('<img src=x>');
  expect(await app.exported('Components as CSV')).toContain("'=1+1");
  await app.upload('again.txt', await app.exported('Graph as an edge list'));
  await expect.poll(() => app.drawing.nodes()).toEqual(ids);
  await expectEdges(app.drawing, '#a,b-=1+1 <img src=x>-=1+1');
});

test('a generator makes its shape', async ({ app }) => {
  await app.generate('Star', 4);
  await expectEdges(app.drawing, '1-2 1-3 1-4');
});
