import { expect, it } from 'vitest';
import { finish } from '../common/work';
import { worksheetOf } from '../steps/worksheet';
import { example, graphOf } from '../testing/graphs';
import { stepperOn } from '../testing/runs';
import { toWorksheetHtml } from './worksheet';

function pagesOf(graph, stage, title = 'CCF') {
  const jobs = finish(worksheetOf(stepperOn(graph), stage));
  const pictures = { before: 'BEFORE', blank: 'BLANK', after: 'AFTER' };
  return toWorksheetHtml({ title, pictures, jobs, stops: false }).split('<article>');
}

const matches = (html, pattern) =>
  [...html.matchAll(pattern)].map(([, inside]) => inside.replace(/<.*?>/g, ''));
const cellsOf = (html) => matches(html, /<td>(.*?)<\/td>/g).filter(Boolean);
const blanksOf = (html) => matches(html, /class="blank">(.*?)<\/span>/g);

it('gives the input on the sheet, and the answers only in the key', () => {
  const [, sheet, key] = pagesOf(example('ccf-paper'), 0);
  expect(cellsOf(sheet)).toEqual(['(B, A)', '(C, B)', '(D, B)', '(E, D)', '(G, F)', '(H, G)']);
  expect(cellsOf(key).join('|')).toContain('|B|A, C, D|(B, A) (C, A) (D, A)|');
  expect([blanksOf(sheet), blanksOf(key)]).toEqual([
    ['', '', ''],
    ['4', '0', 'No'],
  ]);
  expect([sheet, key].map((page) => page.match(/BEFORE|BLANK|AFTER/g).join())).toEqual([
    'BEFORE,BLANK',
    'BEFORE,AFTER',
  ]);
});

it('does not give the repeats away by its number of rows', () => {
  const [, sheet, key] = pagesOf(example('ccf-paper'), 1);
  const lastRows = (page) =>
    page
      .split('<tbody>')
      .slice(-2)
      .map((body) => body.split('</tbody>')[0].match(/<tr>/g).length);
  expect([lastRows(sheet), lastRows(key)]).toEqual([
    [17, 17],
    [15, 8],
  ]);
});

it('keeps ids and the title as text', () => {
  const html = pagesOf(graphOf('<i>&lt; "%_\\{$#^~, <i>&lt; 東\0'), 0, '</title><i>').join('');
  expect(html).not.toMatch(/<i>|\0/);
  for (const text of ['&lt;i&gt;&amp;lt;', '&quot;%_\\{$#^~', '東\ufffd', '&lt;/title&gt;'])
    expect(html).toContain(text);
});
