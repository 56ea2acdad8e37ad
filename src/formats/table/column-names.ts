import type { Row } from './table';

export const MOST_TITLE_ROWS = 20;
const MOST_COLUMNS = 1000;

export type Columns = [number, number];

/** Names of an edge's two ends. Any first name of a line goes with any second name of that line. */
const END_NAMES = [
  ['source src from origin orig sender', 'target tgt trg dst dest destination to receiver recipient'],
  ['parent', 'child'],
  ['follower', 'followee followed following'],
  ['citing', 'cited'],
  ['subject', 'object'],
  ['start', 'end'],
].map((names) => names.map((list) => list.split(' ')));

const NODE_WORD = '(?:node|vertex|id|name|label|user|page|account|key|index)';
const AFFIXES = new RegExp(`^${NODE_WORD}{1,2}(?=.)|(?<=.)${NODE_WORD}{1,2}$`, 'g');
const NUMBERED =
  /^((?:node|vertex|id|user|person|name|author|actor|character|protein|gene|item|entity|page|city|end|endpoint){1,2})([12ab])(?:id)?$/;

/** A column's name without case, accents or punctuation. */
export function nameKey(cell: string): string {
  return cell.length > 60
    ? ''
    : cell
        .normalize('NFKD')
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Columns with names such as source and target, or FromNodeId and ToNodeId. */
export function namedEnds(fields: string[]): Columns | undefined {
  const keys = fields.slice(0, MOST_COLUMNS).map(nameKey);
  const stems = keys.map((key) => key.replace(AFFIXES, ''));
  // An exact name wins, so that source_label does not stand in for source.
  const idStems = stems.map((stem, column) => (keys[column].includes('id') ? stem : ''));
  const find = (names: string[]): number | undefined => {
    for (const cells of [keys, idStems, stems]) {
      const name = names.find((candidate) => cells.includes(candidate));
      if (name) return cells.indexOf(name);
    }
    return undefined;
  };
  for (const names of END_NAMES) {
    const [source, target] = names.map(find);
    if (source === undefined || target === undefined) continue;
    // Beside node_1 and node_2, start and end are times.
    return keys[source] === 'start' && numberedEnds(fields) ? undefined : [source, target];
  }
  return undefined;
}

/** "node" for node_1 or NodeB. */
export function numberedStem(cell: string): string | undefined {
  return NUMBERED.exec(nameKey(cell))?.[1];
}

/** Columns with names such as node_1 and node_2. Ids can look like that too. */
export function numberedEnds(fields: string[]): Columns | undefined {
  const matches = fields.slice(0, MOST_COLUMNS).map((field) => NUMBERED.exec(nameKey(field)));
  const source = matches.findIndex((match) => match && '1a'.includes(match[2]));
  const target = matches.findIndex(
    (match) => match && '2b'.includes(match[2]) && match[1] === matches[source]?.[1],
  );
  return target < 0 ? undefined : [source, target];
}

/** What pandas, Spark, R and textbooks call two columns, each with the ids that could be mistaken for it. */
const STOCK_NAMES = [
  { names: /^0 1$/, ids: /^[01]$/ },
  { names: /^(_c?|[vxn]|col(?:umn)?_?)[01] \1[12]$/i, ids: /^(_c?|[vxn]|col(umn)?_?)\d+$/i },
  // A graph that had the nodes u and v would name others from that end of the alphabet.
  { names: /^u v$/, ids: /^[p-z]\d*$/ },
  { names: /^(u v|x y|i j|a b)$/i, ids: /^\p{L}\d*$/u },
];

/** Whether a row starts with two stock names of columns, and no id below is of their kind. */
export function areStockNames(fields: string[], below: Row[]): boolean {
  const stock = STOCK_NAMES.find(({ names }) => names.test(fields.slice(0, 2).join(' ')));
  return (
    stock !== undefined && below.every((row) => !row.fields.slice(0, 2).some((id) => stock.ids.test(id)))
  );
}

/** Letters that name columns more often than they name the first two nodes of a graph. */
export function areVariables(fields: string[]): boolean {
  return /^(u v|x y|i j)$/i.test(fields.slice(0, 2).join(' '));
}

export function couldNameEnds(fields: string[]): boolean {
  return (namedEnds(fields) ?? numberedEnds(fields)) !== undefined;
}
