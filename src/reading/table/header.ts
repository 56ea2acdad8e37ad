import { counted } from '../../engine/common/wording';
import type { Draft } from '../draft';
import { cite } from '../faults';
import type { Context } from '../rules';
import { isAttribute, isNumber } from './cells';
import { areStockNames, isColumnWord, MOST_TITLE_ROWS, type Columns, type FindEnds } from './column-names';
import type { Row, Table } from './table';
import type { Tally } from './tally';

export interface Header {
  /** The rows before the data: the title and the header. */
  above: Row[];
  row?: Row;
  names?: string[];
  /** The two columns that the names point to. */
  ends?: Columns;
}

interface Survey extends Context {
  table: Table;
  /** The first rows, and a tally of all the others. */
  sample: Row[];
  unsampled: Tally;
  findEnds: FindEnds;
}

const filledIn = ({ fields }: Row): string[] => fields.filter(Boolean);

/**
 * The header is the first of these: the row that the syntax shows; a row that names the ends; names from outside the
 * rows that do; a row in unknown words that stands out.
 */
export function findHeader(survey: Survey, draft: Draft): Header {
  const { table, sample, findEnds, readAs, rules } = survey;
  if (sample.length === 0) return { above: [] };
  const fitting = (table.names ?? []).filter(({ length }) => length === sample[0].fields.length);
  const outer = fitting.map((names): Header => ({ above: [], names, ends: findEnds(names, sample) }));
  const outside = outer.find(({ ends }) => ends) ?? { above: [] };
  const isListed = table.headless && !readAs.header;
  if (readAs.header === false || (isListed && !listsHeader(survey))) return outside;
  if (isListed)
    draft.note(`The first row (${cite(sample[0].fields.join(' '))}) was taken for a header and skipped.`);

  const known = (table.headerRow ?? Infinity) < sample.length ? table.headerRow : namedRow(survey);
  if (known === undefined && outside.ends && !readAs.header) return outside;
  const index = known ?? guessRow(survey) ?? (readAs.header || rules.hasColumnWords(sample) ? 0 : undefined);
  if (index === undefined) return outside;
  const row = sample[index];
  if (known === undefined && !readAs.header)
    draft.note(`Line ${row.line} (${cite(filledIn(row).join(' '))}) was taken for a header and skipped.`);
  if (index > 0) draft.note(`Skipped ${counted(index, 'line')} above the header on line ${row.line}.`);
  return { above: sample.slice(0, index + 1), row, names: row.fields, ends: endsNamedBy(survey, index) };
}

/** `user,friend` or `hero1,hero2` is a header even over words, if no row below starts with such words. */
export function hasColumnWords([{ fields }, ...rest]: Row[]): boolean {
  const stem = /^(\p{L}{3,})[ _]?1,\1[ _]?2$/u.exec(fields.slice(0, 2).join())?.[1];
  const isName = (cell: string): boolean => (stem ? cell.startsWith(stem) : isColumnWord(cell));
  const isAsWide = fields.length > 1 && fields.length === rest[0]?.fields.length;
  return (
    isAsWide && fields.slice(0, 2).every(isName) && !rest.some((row) => row.fields.slice(0, 2).some(isName))
  );
}

/** A CSV file that was read into a list and printed keeps its header as the first row. */
function listsHeader({ table, sample: [first, ...rest], findEnds }: Survey): boolean {
  if (!table.isLiteral || table.shape || table.names || rest.length === 0) return false;
  return (
    !!findEnds(first.fields, rest) &&
    !rest.some(({ fields }) => fields.some((id) => first.fields.includes(id)))
  );
}

function endsNamedBy({ table, sample, findEnds }: Survey, index: number): Columns | undefined {
  const [{ fields }, ...below] = sample.slice(index);
  // A title such as "Flights from Paris to Rome" has a header's words, but not the width of the rows.
  const isWider = below.length > 0 && below.every((row) => row.fields.length < fields.length);
  return table.separator === ' ' && fields.length > 2 && isWider ? undefined : findEnds(fields, below);
}

/** The first row that names the ends, unless data stands above it. */
function namedRow(survey: Survey): number | undefined {
  const { table, sample } = survey;
  const index = sample.slice(0, MOST_TITLE_ROWS + 1).findIndex((_, at) => endsNamedBy(survey, at));
  if (index <= 0) return index < 0 ? undefined : index;
  const above = sample.slice(0, index).map(filledIn);
  const asWide = above.filter(({ length }) => length === filledIn(sample[index]).length);
  const areAll = asWide.length === index && (table.separator === ' ' || index > 3);
  return areAll || asWide.some((cells) => cells.every(isNumber)) ? undefined : index;
}

/** A header in unknown words shows itself by standing on top of numbers. */
function guessRow({ table, sample, unsampled: tally }: Survey): number | undefined {
  const [first, ...rest] = sample;
  if (rest.length === 0) return undefined;
  const numericEnds = (row: Row): boolean => filledIn(row).slice(0, 2).every(isNumber);
  const unnamedIndex =
    first.fields.length > 2 && first.fields[0] === '' && first.fields.slice(1).every(Boolean);
  if (unnamedIndex && rest.every(({ fields }) => fields[0] !== '')) return 0;

  // Between spaces such names may have been typed as an edge, and over numbers 0 and 1 may be nodes.
  const mayBeEdge = table.separator === ' ' || (numericEnds(first) && rest.some(numericEnds));
  if (!mayBeEdge && areStockNames(first.fields, rest)) return 0;

  const start = sample.findIndex(numericEnds);
  if (start > 0 && start <= MOST_TITLE_ROWS && tally.numericEnds && sample.slice(start).every(numericEnds)) {
    const { fields } = sample[start - 1];
    const [names, width] = [filledIn(sample[start - 1]), filledIn(sample[start]).length];
    const likeEdges = sample.slice(0, start).filter((row) => filledIn(row).length === width).length > 1;
    const hasNumber = names.slice(0, 2).some(isNumber) && fields.length <= Math.max(2, width);
    const areLetters = fields.length === 1 || fields.every((field) => /^[A-Z]$/.test(field));
    const typedNodes = table.separator === ' ' && (sample.length < 20 || width === 1) && areLetters;
    const overLoneNodes =
      names.length > 1 && tally.widest < 2 && sample.slice(start).every((row) => filledIn(row).length < 2);
    if (!likeEdges && !hasNumber && !typedNodes && !overLoneNodes) return start - 1;
  }

  const isValue = (cell: string): boolean => isNumber(cell) || isAttribute(cell);
  const namesValues = (name: string, column: number): boolean => {
    const cells = rest.map(({ fields }) => fields[column]).filter(Boolean);
    return name !== '' && cells.length > rest.length / 2 && cells.every(isValue);
  };
  const recurs = rest.some(({ fields }) =>
    fields.some((cell) => cell && first.fields.slice(0, 2).includes(cell)),
  );
  const sameWidth = first.fields.length === rest[0].fields.length && first.fields.length <= 1000;
  const typedPair = table.separator === ' ' && first.fields.length < 3;
  if (!sameWidth || typedPair || recurs || first.fields.some(isValue)) return undefined;
  return first.fields.some(namesValues) ? 0 : undefined;
}
