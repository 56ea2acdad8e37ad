import { refuseLine } from '../faults';
import { MOST_TITLE_ROWS } from '../table/column-names';
import { wordsIn } from './lines';

/** The rules that Spark's show(), Markdown and SQL shells draw. */
const RULE = /^\s*[+|]?[\s:]*-{2,}[-+|:\s]*$/;
const ROW_COUNT = /^\s*(\(\d+ rows?\)|\[\d+ rows x \d+ columns\])\s*$/;
const ROWS_LEFT_OUT = /^\s*(only showing top \d+ rows?|\.{2,3}(\s+\.{2,3}){2,})\s*$/;
const LONGEST_DECORATION = 1000;

/** Whether a line only frames a printed table. */
export function isDecoration(line: string, separator: string): boolean {
  if (line.length > LONGEST_DECORATION) return false;
  return (separator === '|' && RULE.test(line)) || (line.includes(' row') && ROW_COUNT.test(line));
}

export function refuseCutPrintout(line: string, number: number): void {
  if (line.length > LONGEST_DECORATION || !ROWS_LEFT_OUT.test(line)) return;
  refuseLine(number, 'shows that the printout leaves rows out. Save the whole table as CSV.');
}

/** In a table drawn with bars, a rule under the first row makes it the header. Gives its place among the rows. */
export function ruledHeader(lines: string[]): number | undefined {
  const first = lines.findIndex((line) => line.includes('|') && !RULE.test(line));
  if (first < 0 || first > MOST_TITLE_ROWS || !RULE.test(lines[first + 1] ?? '')) return undefined;
  return lines.slice(0, first).filter((line) => !RULE.test(line)).length;
}

/** pandas and R print a data frame with its header indented past a column of row numbers. */
export function isPrintedFrame([header = '', ...rest]: string[]): boolean {
  const rows = rest.filter((line) => !ROW_COUNT.test(line));
  const { length } = wordsIn(header);
  const isNumbered = (row: string): boolean =>
    /^(\d+|\.{2,3}) /.test(row) && wordsIn(row).length === length + 1;
  return header.startsWith('  ') && length > 1 && rows.length > 0 && rows.every(isNumbered);
}
