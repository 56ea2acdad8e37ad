import { InputError } from '../engine/graph/input-error';
import { counted, formatNumber } from '../engine/common/wording';
import type { Draft } from './draft';
import { BadLines, cite, refuse } from './faults';
import type { ReadAs } from './reading';
import { spelling } from './table/cells';
import type { Table } from './table/table';
import { lastLineOf, LineReader } from './text/lines';

/** Some readers stop at the first fault, so each round finds only one more. */
const MOST_ROUNDS = 50;

export function mendsLines({ skip, skipLike, skipTop, skipBottom, edits }: ReadAs): boolean {
  return Boolean(skipTop || skipBottom || skip?.length || skipLike?.length || edits?.length);
}

/** Lines are alike when they have words, numbers and marks in the same order. So are any two sentences. */
function patternOf(line: string): string {
  const pattern = line
    .slice(0, 1000)
    .trim()
    .replace(/\p{L}[\p{L}\p{M}\d_']*/gu, 'a');
  return /^(a[,:]? +){3}/.test(pattern) ? 'a sentence' : pattern.replace(/\d+/g, '0').replace(/ +/g, ' ');
}

/** The text with the user's edits, and with blank lines for those that the user skips. */
function withLinesMended(text: string, readAs: ReadAs, draft?: Draft): string {
  if (!mendsLines(readAs)) return text;
  const { skipTop = 0, skipBottom = 0 } = readAs;
  const edits = new Map(readAs.edits);
  const ranges = (readAs.skip ?? []).toSorted(([a], [b]) => b - a);
  const patterns = new Set(readAs.skipLike?.map(patternOf));
  const last = lastLineOf(text);
  const beyond = [ranges[0]?.[0], ...edits.keys()].find((line) => line > last);
  if (beyond) refuse(`There is no line ${beyond}: the file has ${counted(last, 'line')}.`);

  const skipped: number[] = [];
  const pieces: string[] = [];
  const lines = new LineReader(text);
  let copied = 0;
  for (const line of lines) {
    const { number, start } = lines;
    while (ranges.length > 0 && ranges[ranges.length - 1][1] < number) ranges.pop();
    const isSkipped =
      number <= skipTop ||
      number > last - skipBottom ||
      number >= (ranges.at(-1)?.[0] ?? Infinity) ||
      (patterns.size > 0 && !edits.has(number) && patterns.has(patternOf(line)));
    const edit = isSkipped ? '' : edits.get(number)?.replace(/[\r\n]/g, ' ');
    if (edit === undefined) continue;
    if (!isSkipped) draft?.note(`Line ${formatNumber(number)} was read as ${cite(edit)}, as you asked.`);
    else if (line.trim() !== '') skipped.push(number);
    // A space keeps a lone CR from joining the next line's LF.
    pieces.push(text.slice(copied, start), edit || ' ');
    copied = start + line.length;
  }
  if (skipped.length > 0)
    draft?.note(`Skipped ${counted(skipped.length, 'line')}, as you asked (first on line ${skipped[0]}).`);
  return pieces.join('') + text.slice(copied);
}

/** Hands `read` the text as the user has mended it, and again without the refused lines if they asked for that. */
export async function readMended(
  whole: string,
  start: Draft,
  readAs: ReadAs,
  read: (text: string) => Promise<Draft>,
): Promise<Draft> {
  const text = withLinesMended(whole, readAs, start);
  let bad: number[] = [];
  let first: unknown;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    try {
      const draft = await read(withLinesMended(text, { skip: bad.map((line) => [line, line]) }));
      if (bad.length > 0 && draft.graph.ids.length === 0) break;
      if (bad.length > 0) draft.note(`Skipped ${counted(bad.length, 'bad line')} (first on line ${bad[0]}).`);
      if (mendsLines(readAs) || readAs.skipBadLines || readAs.separator) draft.plain = false;
      return draft;
    } catch (error) {
      first ??= error;
      if (!readAs.skipBadLines || !(error instanceof InputError) || error.lines.length === 0) break;
      bad = [...new Set([...bad, ...(error instanceof BadLines ? error.all : error.lines)])].sort(
        (a, b) => a - b,
      );
    }
  }
  throw first;
}

/** Empties the cells that the user calls missing, and gives cells that look alike one spelling. */
export function mendCells(table: Table, { missing = [], mergeAlike }: ReadAs, draft: Draft): void {
  if (missing.length === 0 && !mergeAlike) return;
  if (missing.length > 0) draft.note(`${missing.map(cite).join(' and ')} stood for no value, as you asked.`);
  if (mergeAlike) draft.note('Ids that look alike were read as one node, as you asked.');
  const spellings = new Map<string, string>();
  const mend = (cell: string): string => {
    if (missing.includes(cell)) return '';
    if (!mergeAlike) return cell;
    const key = spelling(cell);
    if (!spellings.has(key)) spellings.set(key, /^-?\d+$/.test(key) ? key : cell);
    return spellings.get(key) ?? cell;
  };
  const { scan } = table;
  table.isPlain = false;
  table.scan = (visit, onProgress) =>
    scan((row) => {
      const fields = row.fields.map(mend);
      if (fields.length === 0 || fields.some(Boolean)) visit({ ...row, fields });
    }, onProgress);
}
