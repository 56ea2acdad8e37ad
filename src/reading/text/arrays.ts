import { cite, refuseLine } from '../faults';
import type { Split } from './split';
import { scanLines, type Sample, type Syntax } from './syntax';
import { BRACKETED } from './tuples';

const CELL = String.raw`'[^']*'|"[^"]*"|[^\s,;'"[\]]+`;
const TOKENS = new RegExp(String.raw`${CELL}|\S`, 'g');
const CELLS = String.raw`\s*(?:${CELL})(?:\s+(?:${CELL}))+\s*`;
/** A whole array, or its rows printed one by one. `[New York] [Rome]` is neither. */
const OPENING = new RegExp(String.raw`^\s*(?:\[\[${CELLS}(?:\]|$)|\[${CELLS}(?:;${CELLS})*\]\s*$)`);

/** An array as NumPy prints it, with no commas: `[[0 1]`, then ` [1 2]]`. Or as MATLAB writes it: `[0 1; 1 2]`. */
export function arrays(sample: Sample): Syntax | undefined {
  if (!OPENING.test(sample.top.lines[0] ?? '')) return undefined;
  return { ...BRACKETED, scan: scanLines(sample, splitRows) };
}

function splitRows(line: string, { number }: { number: number }): Split[] | string {
  const rows: Split[] = [];
  let fields: string[] | undefined;
  for (const [token] of line.matchAll(TOKENS)) {
    if (token === '...')
      refuseLine(number, 'shows that the printout leaves part of the array out. Save it with savetxt.');
    if (token === '[' && !fields?.length) fields = [];
    else if (token === ',' && !fields) continue;
    else if (token === ']' || token === ';') {
      if (fields) rows.push({ fields, quoted: true });
      fields = token === ';' && fields ? [] : undefined;
    } else if (fields && !/^[[,'"]$/.test(token)) fields.push(token.replace(/^(['"])(.*)\1$/, '$2'));
    else return `has ${cite(token)} where a row such as [1 2] is due.`;
  }
  return fields ? 'has a row that is not closed. Write each edge as [a b] on one line.' : rows;
}
