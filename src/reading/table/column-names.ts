import type { Row } from './table';

export const MOST_TITLE_ROWS = 20;
const MOST_COLUMNS = 1000;
const MOST_PAIRED_COLUMNS = 200;

export type Columns = [number, number];

/** Names of an edge's two ends. In each pair, any name on the left goes with any on the right. */
const END_NAMES =
  sidesOf(`source src from origin orig sender > target tgt trg dst dest destination to receiver recipient,
  parent > child, follower > followee followed following, citing > cited, subject > object, start > end`);

function sidesOf(pairs: string): string[][][] {
  return pairs.split(/,\s+/).map((pair) => pair.split(' > ').map((names) => names.split(' ')));
}

const NODE_WORD = '(?:node|vertex|id|name|label|user|page|account|key|index)';
const AFFIXES = new RegExp(`^${NODE_WORD}{1,2}(?=.)|(?<=.)${NODE_WORD}{1,2}$`, 'g');
const NUMBERED =
  /^((?:node|vertex|id|user|person|name|author|actor|character|protein|gene|item|entity|page|city|end|endpoint){1,2})([12ab])(?:id)?$/;

/** A column's name without case, accents or punctuation. */
export function nameKey(cell: string): string {
  const plain = cell.length > 60 ? '' : cell.normalize('NFKD').toLowerCase();
  return plain.replace(/[^\p{L}\p{N}]/gu, '');
}

/** Columns with names such as source and target, or FromNodeId and ToNodeId. */
export function namedEnds(fields: string[]): Columns | undefined {
  const keys = fields.slice(0, MOST_COLUMNS).map(nameKey);
  const stems = keys.map((key) => key.replace(AFFIXES, ''));
  // An exact name wins, so that source_label does not stand in for source.
  const idStems = stems.map((stem, column) => (keys[column].includes('id') ? stem : ''));
  const find = (names: string[]): number | undefined =>
    [keys, idStems, stems].flatMap((cells) => names.map((name) => cells.indexOf(name))).find((at) => at >= 0);
  for (const names of END_NAMES) {
    const [source, target] = names.map(find);
    if (source === undefined || target === undefined) continue;
    // Beside node_1 and node_2, start and end are times.
    return keys[source] === 'start' && numberedEnds(fields) ? undefined : [source, target];
  }
  return undefined;
}

/** Words that tell the ends apart in two names that are otherwise the same, as in start_station and end_station. */
const END_WORDS = [
  ...END_NAMES.slice(0, -1),
  ...sidesOf(`start starting begin from > end ending finish stop to,
    departure dep depart departing > arrival arr arrivee arriving destination dest, pickup pu > dropoff do,
    caller > callee receiver, payer > payee, exporter seller > importer buyer, head > tail, home > away,
    winner > loser, origine origen source quelle von > destination destino cible ziel nach`),
];
/** These tell ends apart only in a wider table, since two ids may differ so. */
const END_MARKS = sidesOf('1 > 2, a > b, u > v');
const NOT_A_NODE =
  /^(time|timestamp|date|datetime|at|year|month|day|hour|delay|lat|latitude|lon|lng|long|longitude|[xyz]|port|bytes|score|goals|balance|amount|count|type|age|rank)$/;
/** What the rest of a name may end in, best first: ids come before names, and names before wider places. */
const KINDS_OF_ID = [
  /^(id|code|iata|number|no|ip|key)$/,
  /^(?!name|city|state|country|region)/,
  /^name$/,
  /^/,
];

export function wordsOf(name: string): string[] {
  const plain = name.length > 60 ? '' : name.normalize('NFKD').replace(/\p{M}/gu, '');
  return (plain.match(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\d+/gu) ?? []).map((word) => word.toLowerCase());
}

/** Two columns whose names differ only in a word for the start and a word for the end. */
export function pairedEnds(fields: string[]): { ends: Columns; areIds: boolean } | undefined {
  if (fields.length < 2 || !fields.some((field) => /\p{L}/u.test(field))) return undefined;
  const names = fields.slice(0, MOST_PAIRED_COLUMNS).map(wordsOf);
  const columns = new Map(names.map((words, column) => [words.join(), column] as const).reverse());
  let best: { ends: Columns; rank: number } | undefined;
  for (const sides of fields.length > 2 ? [...END_WORDS, ...END_MARKS] : END_WORDS) {
    const isMark = END_MARKS.includes(sides);
    for (const [source, words] of names.entries()) {
      const at = words.findIndex((word) => sides[0].includes(word));
      const rest = words.filter((_, place) => place !== at);
      if (at < 0 || rest.length > 3 || rest.some((word) => NOT_A_NODE.test(word) || /\d/.test(word)))
        continue;
      const isShort = rest.join('').length < 4 && words.join() !== 'u';
      if (isMark && (isShort || names.some((other) => other.length === 0 || /^\d/.test(other[0])))) continue;
      const target = sides[1]
        .map((word) => columns.get(words.with(at, word).join()))
        .find((found) => found !== undefined);
      const rank =
        KINDS_OF_ID.findIndex((kind) => kind.test(rest.at(-1) ?? '')) + (isMark ? KINDS_OF_ID.length : 0);
      if (target !== undefined && rank < (best?.rank ?? Infinity)) best = { ends: [source, target], rank };
    }
  }
  if (best) return { ends: best.ends, areIds: best.rank === 0 };
  // The names may differ in more, as origin_airport and dest_code do, if no other could be meant.
  const [sources, targets] = END_NAMES[0].map((side) =>
    [...names.keys()].filter(
      (column) => side.includes(names[column][0]) && !names[column].some((word) => NOT_A_NODE.test(word)),
    ),
  );
  const areOnly = fields.length > 2 && sources.length === 1 && targets.length === 1;
  return areOnly ? { ends: [sources[0], targets[0]], areIds: false } : undefined;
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
  const ids = STOCK_NAMES.find(({ names }) => names.test(fields.slice(0, 2).join(' ')))?.ids;
  return !!ids && below.every((row) => !row.fields.slice(0, 2).some((id) => ids.test(id)));
}

const MEASURES =
  /^(weights?|w|ratings?|stars|score|count|amount|price|cost|value|distance|dist|length|duration|capacity|frequency|freq|quantity|qty|total|age|strength|similarity|probability|latency|salary|time|timestamp|ts|date|datetime|year|month|day|hour|lat|latitude|lon|lng|longitude|poids|peso|gewicht)$/;
const COLUMN_WORDS =
  /^(id|name|node|vertex|user|person|actor|author|customer|student|member|friend|neighbou?r|employee|manager|component|key|value|label|type|relation|relationship|first|second|left|right)s?$/;
/** What people are listed with in a table of two kinds of node. */
export const THINGS =
  /^(movie|film|item|product|book|isbn|paper|article|group|club|course|tag|song|track|artist|album|game|project|repo|event|order|business|venue|category|genre|skill|disease|drug|company|team|hashtag|topic|subreddit|comic|recipe|ingredient|anime|video|post)s?$/;

/** What the same kind of node is called in the second column. */
export const ROLES =
  /friend|follow|neighbo|manager|boss|supervisor|parent|child|other|component|refer|cit(e|ing)|contact|relat|similar/;

/** Whether a column with this name holds dates or amounts, if it holds numbers. */
export function namesMeasure(name = ''): boolean {
  const words = wordsOf(name);
  return words.some((word) => MEASURES.test(word)) && !/^(id|code|key)$/.test(words.at(-1) ?? '');
}

/** Whether a cell has a word that names columns far more often than nodes. */
export function isColumnWord(cell: string): boolean {
  const words = wordsOf(cell);
  const isKnown = (word: string): boolean => [COLUMN_WORDS, THINGS, MEASURES].some((list) => list.test(word));
  return words.length < 4 && !/\d/.test(cell) && words.some((word) => word.length > 1 && isKnown(word));
}

/** Letters that name columns more often than they name the first two nodes of a graph. */
export function areVariables(fields: string[]): boolean {
  return /^(u v|x y|i j)$/i.test(fields.slice(0, 2).join(' '));
}

export function couldNameEnds(fields: string[]): boolean {
  return (namedEnds(fields) ?? numberedEnds(fields) ?? pairedEnds(fields)) !== undefined;
}

const LIST_COLUMN = /^(neighbou?rs|adjacent|adjacency(list)?|friends|targets|links)$/;

export function namesNeighbours([, list, ...others]: string[]): boolean {
  return others.length === 0 && LIST_COLUMN.test(nameKey(list ?? ''));
}

export function namesNodeAndList(names: string[]): boolean {
  return namesNeighbours(names) && /^(node|id|nodeid|vertex|user|source|page)$/.test(nameKey(names[0]));
}

/** Finds the two wanted columns in a row that may be a header, given the rows below it. */
export type FindEnds = (names: string[], below: Row[]) => Columns | undefined;

export const findEnds: FindEnds = (names, below) => {
  // Sentences such as "from A to B" have a header's words on every line.
  const isEchoed = ({ fields }: Row): boolean =>
    fields[0] === names[0] && fields[2] === names[2] && fields.join() !== names.join();
  if (names.length > 3 && below.length > 0 && below.every(isEchoed)) return undefined;
  const [named, paired] = [endsByName(names, below), pairedEnds(names)];
  if (!paired || below.some(({ fields }) => paired.ends.some((end) => isLikeName(fields[end], names[end]))))
    return named;
  // Bare, "start" and "end" are as often times.
  return !named || paired.areIds || nameKey(names[named[0]]) === 'start' ? paired.ends : named;
};

/** Whether a cell differs from its column's name only in its last word or number, as ids of one kind do. */
function isLikeName(cell = '', name: string): boolean {
  const stem = (text: string): string => text.replace(/(\d+|[_ -]\p{L})$/u, '');
  return cell !== name && stem(cell) !== cell && stem(cell) === stem(name);
}

/** Named columns, or else numbered ones, unless the ids below are numbered in the same way. */
export const endsByName: FindEnds = (names, below) => {
  const [named, ends] = [namedEnds(names), numberedEnds(names)];
  if (named || !ends || below.length === 0) return named;
  const sibling = new RegExp(`^${NUMBERED.exec(nameKey(names[ends[0]]))?.[1]}(\\d+|[a-z])$`);
  const areIds = below.some(({ fields }) => ends.some((end) => sibling.test(nameKey(fields[end] ?? ''))));
  return areIds ? undefined : ends;
};
