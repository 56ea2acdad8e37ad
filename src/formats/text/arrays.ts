import { cite, lineError } from '../faults';
import { scanLines } from './line-table';
import type { Split } from './split';
import type { Sample, Syntax } from './syntax';

const CELL = String.raw`'[^']*'|"[^"]*"|[^\s,;'"[\]]+`;
const TOKENS = new RegExp(String.raw`${CELL}|\S`, 'g');
const CELLS = String.raw`\s*(?:${CELL})(?:\s+(?:${CELL}))+\s*`;
/** A whole array, or its rows printed one by one. `[New York] [Rome]` is neither. */
const OPENING = new RegExp(String.raw`^\s*(?:\[\[${CELLS}(?:\]|$)|\[${CELLS}(?:;${CELLS})*\]\s*$)`);

/** An array as NumPy prints it, with no commas: `[[0 1]`, then ` [1 2]]`. Or as MATLAB writes it: `[0 1; 1 2]`. */
export function arrays({ text, top }: Sample): Syntax | undefined {
  if (!OPENING.test(top.lines[0] ?? '')) return undefined;
  return {
    evidence: 'marks',
    table: (remarks) => ({
      kind: 'bracketed',
      isLiteral: true,
      headless: true,
      scan: scanLines(text, (line, { number }) => splitRows(line, number), remarks),
    }),
  };
}

function splitRows(line: string, number: number): Split[] {
  const fault = (problem: string): Split[] => [{ fields: [], quoted: false, fault: problem }];
  const rows: Split[] = [];
  let fields: string[] | undefined;
  for (const [token] of line.matchAll(TOKENS)) {
    if (token === '...')
      throw lineError(number, 'shows that the printout leaves part of the array out. Save it with savetxt.');
    if (token === '[' && !fields?.length) fields = [];
    else if (token === ',' && !fields) continue;
    else if (token === ']' || token === ';') {
      if (fields) rows.push({ fields, quoted: true });
      fields = token === ';' && fields ? [] : undefined;
    } else if (fields && !/^[[,'"]$/.test(token)) fields.push(token.replace(/^(['"])(.*)\1$/, '$2'));
    else return fault(`has ${cite(token)} where a row such as [1 2] is due.`);
  }
  return fields ? fault('has a row that is not closed. Write each edge as [a b] on one line.') : rows;
}
