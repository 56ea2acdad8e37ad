import { cite } from '../faults';
import { SEPARATOR_NAMES, type Alternative } from '../reading';
import { isNumber } from '../table/cells';
import { MOST_TITLE_ROWS } from '../table/column-names';
import type { Table } from '../table/table';
import { HEAD_LENGTH, wordsIn } from './lines';
import { isDecoration, isPrintedFrame, refuseCutPrintout, ruledHeader } from './printouts';
import { splitLine, type Dialect } from './split';
import { outline, scanLines, type Sample, type SplitLine, type Syntax } from './syntax';

/** In order of trust: a tab is seldom part of an id. */
const MARKS = ['\t', ';', '|', ','];
const EXCEL_HINT = /^"?sep=([\t;|,])"?\s*$/i;
export const TWO_COLUMNS: Alternative = {
  name: 'two columns of ids',
  readAs: { format: 'edges', columns: [0, 1] },
};

const isHeaded = ({ isDeclared, wanted }: Sample): boolean => isDeclared && wanted !== 'adjacency';

/** A table whose separator is shown by the user, a header or Excel's hint. */
export function headed(sample: Sample): Syntax | undefined {
  return isHeaded(sample) ? { ...delimitedTable(sample), evidence: 'marks' } : undefined;
}

/** Any other text can be split at the separator that most of its lines have. */
export function delimited(sample: Sample): Syntax | undefined {
  return isHeaded(sample) ? undefined : { ...delimitedTable(sample), evidence: 'usual', choice: TWO_COLUMNS };
}

/** The separator that a header or Excel's hint shows. */
export function declaredSeparator(
  lines: string[],
  isHeader: (fields: string[]) => boolean,
): string | undefined {
  const shownBy = (line: string): string | undefined =>
    MARKS.find((separator) => isHeader(splitLine(line, { separator, quote: '"' }).fields));
  return (
    EXCEL_HINT.exec(lines[0] ?? '')?.[1] ?? shownBy(lines.slice(0, MOST_TITLE_ROWS + 1).find(shownBy) ?? '')
  );
}

/** SIF has no separator but tabs and spaces, whatever marks its ids hold. */
export function usualSeparator(lines: string[], text: string, wanted?: string): string {
  const common = commonSeparator(lines);
  const isSif = wanted === 'sif' && /[,;|]/.test(common) && /\s\S+\s/.test(lines[0]);
  return isSif ? (text.includes('\t') ? '\t' : ' ') : common;
}

/** The separator that most lines have, or ' '. */
export function commonSeparator(lines: string[]): string {
  const outlines = lines
    .map((line) => outline(line).replace(/(?<![;,])[;,]$/, ''))
    .filter((line) => /[\s;|,]/.test(line));
  // In a short file, a title could outvote the data.
  const titled = outlines.length > 1 && /^[^\t;|, ]+( [^\t;|, ]+){2,}$/.test(outlines[0]);
  const voters = titled ? outlines.slice(1) : outlines;
  const isCommon = (mark: string): boolean =>
    2 * voters.filter((line) => line.includes(mark)).length > voters.length;
  const common = MARKS.filter(isCommon);
  const steady = (mark: string): boolean => new Set(voters.map((line) => line.split(mark).length)).size === 1;
  const mark = common[0] === '\t' ? '\t' : (common.find(steady) ?? common[0]);
  if (!mark) return voters.length === 0 && lines.some((line) => /[;,]\s*$/.test(line)) ? ',' : ' ';
  if (mark === ',' && voters.every((line) => /^[^\s,]+ +[^\s,]+ +-?\d+,\d+$/.test(line))) return ' ';
  return mark === '\t' && tabsArePadding(voters) ? ' ' : mark;
}

/** Whether tabs only line things up, among spaces or other tabs, and do not mark off cells. */
function tabsArePadding(outlines: string[]): boolean {
  const cells = outlines.map((line) => line.split('\t').map((cell) => cell.trim()));
  const words = outlines.map((line) => line.split(/\s+/));
  const arePairs = words.every((row) => row.length <= 2);
  const spaced = cells.filter((row) => row.some((cell) => cell.includes(' ')));
  if (spaced.length === 0) return arePairs && new Set(cells.map((row) => row.length)).size > 1;
  return words.flat().every(isNumber) || (arePairs && spaced.every((row) => row.length === 1));
}

function delimitedTable(sample: Sample): Table {
  const { top, separator, rules } = sample;
  const dialect = dialectOf(sample);
  const { terminator } = dialect;
  const hint = EXCEL_HINT.test(top.lines[0] ?? '') ? top.lines[0] : undefined;
  const comment = top.preamble.at(-1);
  const commented = comment ? [comment.replace(/^[#%/\s]+/, ''), comment.replace(/^[#%/]+/, 'index')] : [];
  const frameHeader = separator === ' ' && isPrintedFrame(top.lines) ? top.lines[0] : undefined;
  const isData = rules.hashedIds(sample, dialect);
  const split: SplitLine = (line, more) => {
    if (line === hint || isDecoration(line, separator)) return [];
    if (separator === '|' || frameHeader) refuseCutPrintout(line, more.number);
    if (line === frameHeader) return { fields: ['', ...wordsIn(line)] };
    const closed = terminator && line.trimEnd().endsWith(terminator);
    return splitLine(closed ? line.trimEnd().slice(0, -1) : line, dialect, more);
  };
  return {
    kind: `${SEPARATOR_NAMES[separator] ?? `"${separator}"`}-separated`,
    separator,
    isPlain: separator !== '|' && !frameHeader && !hint && !terminator && dialect.quote === '"' && !isData,
    headerRow: frameHeader ? 0 : separator === '|' ? ruledHeader(top.lines) : undefined,
    preamble: top.preamble,
    names: commented.map((line) => splitLine(line, dialect).fields),
    scan: scanLines(sample, split, isData),
  };
}

/** Under a header, a line such as `#tea,#milk` is a row, unless it looks like a row that was commented out. */
export function hashedIds(sample: Sample, dialect: Dialect): ((line: string) => boolean) | undefined {
  const { text, top, readAs, rules, draft } = sample;
  const fieldsOf = (line: string): string[] => splitLine(line, dialect).fields;
  const [names = [], ...rows] = top.lines.map(fieldsOf);
  const isUnderHeader = readAs.header ?? rules.couldNameEnds(names);
  const fits = (line: string): boolean =>
    /^#[^\s#]/.test(line) && fieldsOf(line).length === names.length && !top.preamble.includes(line);
  const hashed = (text.slice(0, HEAD_LENGTH).match(/^#.*/gm) ?? []).filter(fits).map(fieldsOf);
  const ids = new Set(rows.flat());
  const elsewhere = [...rows, ...hashed].some((fields) => fields.slice(1).some((id) => /^#\S/.test(id)));
  const commentedOut = hashed.some(([id]) => ids.has(id.slice(1)) || (ids.size > 0 && isNumber(id.slice(1))));
  if (!isUnderHeader && !(elsewhere && hashed.length > 0 && dialect.separator !== ' ')) return undefined;
  if (!elsewhere && (hashed.length === 0 || commentedOut)) return undefined;
  const note = 'Rows that start with # were read as ids. To make one a comment, put a space after its #.';
  if (hashed.length > 0) draft.noteOrAsk(elsewhere || rows.length === 0, note);
  return fits;
}

function dialectOf({ top: { lines }, separator, readAs, draft }: Sample): Dialect {
  const dialect: Dialect = { separator, quote: '"' };
  if (lines.length === 0) return dialect;
  const body = lines.length > 1 ? lines.slice(0, -1) : lines;
  dialect.terminator = [';', ','].find(
    (mark) => mark !== separator && body.every((line) => line.trimEnd().endsWith(mark)),
  );
  if (dialect.terminator) draft.note(`The "${dialect.terminator}" at the end of each line was ignored.`);

  if (lines.every((line) => /^\s*'[^']*'\s*([\s;|,]|$)/.test(line))) {
    dialect.quote = "'";
    draft.note('Single quotes were read as quotes, not as part of the ids.');
  }
  const outlines = separator === ' ' || readAs.separator ? [] : lines.map(outline);
  const isInEachLine = (mark: string): boolean =>
    outlines.every((line) => line.split(separator, 2).some((id) => new RegExp(`[${mark}]\\S`).test(id)));
  const others = MARKS.filter((mark) => mark !== separator && mark !== dialect.terminator);
  const rival = outlines.length > 0 && others.find(isInEachLine);
  if (!rival) return dialect;
  const note = `Lines were split at each ${SEPARATOR_NAMES[separator]}, so the ${SEPARATOR_NAMES[rival]} that each also has is part of an id.`;
  draft.passOver(note, splitAt(rival));
  return dialect;
}

export function splitAt(separator: string): Alternative {
  return { name: `split at each ${SEPARATOR_NAMES[separator] ?? cite(separator)}`, readAs: { separator } };
}
