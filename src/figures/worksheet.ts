import { isolated } from '../common/wording';
import type { SheetJob } from '../steps/worksheet';
import { xmlText } from './svg';

export interface Worksheet {
  title: string;
  /** SVG of the graph before the iteration, of its nodes alone, and of the graph after it. */
  pictures: { before: string; blank: string; after: string };
  jobs: SheetJob[];
  stops?: boolean;
}

const STYLE = `
@page { margin: 14mm }
body { max-width: 182mm; margin: 0 auto; color: #000; background: #fff; font: 10.5pt/1.35 Inter, Helvetica, Arial, sans-serif }
article + article { break-before: page }
@media screen { article { padding: 10mm 0; border-bottom: 1px dashed #888 } }
h1 { font-size: 15pt; margin: 0 0 2mm } h2 { font-size: 12pt; margin: 5mm 0 2mm; break-after: avoid }
section + section, tr { break-inside: avoid } p { margin: 3mm 0 }
.row { display: flex; gap: 5mm; align-items: flex-start } .row > * { flex: 1; min-width: 0 }
.row > .wide { flex: 1.45 }
svg { width: 100%; height: auto; max-height: 55mm }
pre { margin: 0; font-size: 9pt; white-space: pre-wrap }
table { border-collapse: collapse; table-layout: fixed; width: 100% }
caption { text-align: left; font-weight: 600 }
th, td { border: 0.3mm solid #555; padding: 0 2mm; height: 7mm; text-align: left; overflow-wrap: anywhere }
th { background: #eee; height: 5mm; font-weight: 600 } th.key { width: 22% }
.blank { display: inline-block; min-width: 20mm; border-bottom: 0.3mm solid #000; font-weight: 600 }
.name { min-width: 70mm } .pair { display: inline-block }`;

/** As HTML in which a line breaks between pairs rather than inside one. */
function tuples(pairs: string[][]): string {
  return (
    pairs.map((pair) => `<span class="pair">(${xmlText(pair.map(isolated).join(', '))})</span>`).join(' ') ||
    'nothing'
  );
}

/** `rows` hold HTML. Empty ones are added up to `length`. */
function table(caption: string, heads: string[], rows: string[][], length: number): string {
  const head = heads.map((text) => `<th${text === 'Key' ? ' class="key"' : ''}>${text}</th>`).join('');
  const body = Array.from(
    { length: Math.max(length, rows.length) },
    (_, row) => `<tr>${heads.map((_, column) => `<td>${rows[row]?.[column] ?? ''}</td>`).join('')}</tr>`,
  );
  return `<table><caption>${caption}</caption><thead><tr>${head}</tr></thead><tbody>${body.join('')}</tbody></table>`;
}

function page({ title, pictures, jobs, stops }: Worksheet, isKey: boolean): string {
  const answer = (text: string): string => (isKey ? text : '');
  const sections = jobs.map(({ title, code, map, reduce, counter, distinct }, place) => {
    // A later job's input is the earlier one's answer.
    const mapRows = map.map(({ input, emitted }) => [
      place === 0 ? tuples([input]) : answer(tuples([input])),
      answer(tuples(emitted)),
    ]);
    const reduceRows = reduce.map(({ key, values, emitted, valueCount }) =>
      (key.length > 1
        ? [tuples([key]), `×${valueCount}`, tuples(emitted)]
        : [xmlText(key[0]), xmlText(values.join(', ')), tuples(emitted)]
      ).map(answer),
    );
    // The number of blank rows would give away how many pairs came out, and how many of them repeat.
    const blanks = isKey || place === 0 ? 0 : Math.max(map.length, reduce.length) + 1 + (map.length % 2);
    const listing = `<pre>${code.map(xmlText).join('\n')}</pre>`;
    return `<section><h2>${xmlText(title)}</h2><div class="row">${listing}${place === 0 ? `<div class="wide">${pictures.before}</div>` : ''}</div>
      <p></p><div class="row"><div>${table('Map', ['Input', 'Emits'], mapRows, blanks)}</div>
      <div class="wide">${table('Shuffle and reduce', ['Key', 'Values', 'Emits'], reduceRows, blanks)}</div></div>
      ${distinct ? '<p>A pair that is emitted more than once goes on only once.</p>' : ''}
      <p>${xmlText(counter.label)} = <span class="blank">${answer(String(counter.value))}</span></p></section>`;
  });
  return `<article><h1>${xmlText(title)}${answer(': answer key')}</h1>
    ${isKey ? '' : '<p>Name <span class="blank name"></span></p><p>Work each job by hand, with the keys in ascending order. You may not need every row.</p>'}
    ${sections.join('')}
    <section><h2>${isKey ? 'The result' : 'Draw the result'}</h2>${isKey ? pictures.after : pictures.blank}
    <p>Does the run stop here? <span class="blank">${answer(stops ? 'Yes' : 'No')}</span></p></section></article>`;
}

/** A page to print: the worksheet, then its answer key on a new sheet. */
export function toWorksheetHtml(sheet: Worksheet): string {
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${xmlText(sheet.title)}</title>
<style>${STYLE}</style></head><body><main aria-label="Worksheet">${page(sheet, false)}${page(sheet, true)}</main></body></html>\n`;
}
