import { cite } from '../faults';
import { SEPARATOR_NAMES, type Alternative } from '../reading';
import { isAmount, isDate, isMissing, isNumber, spelling } from '../table/cells';
import type { Layout } from '../table/layout';
import { splitAt } from '../text/delimited';
import { answer, ask, rowsWhere, skipping, type Case, type Check } from './finding';

const MOST_COMPARED = 200_000;
/** Ids that were hardly meant as such, likeliest first, each with what it looks like. */
const ODD_IDS: [RegExp, string][] = [
  [/^(\.{3}|…)$/, 'a sign for lines that were left out'],
  [/^(grand )?totals?:?$/i, 'a row that sums up the table'],
  [/^\d[.,]\d+E\+\d\d$/, 'a long id that a spreadsheet rounded, which can merge nodes'],
  [/^.{17,}\.\.\.$/, 'a long id that a printout cut short, which can merge nodes'],
  [/^[[{]([^\]}]*$|[^,]*,)|^\[\d+,?\]$|^\([^)]*$|^[^([{]*[)\]}]$|^<\w+$/, 'a piece of a list in brackets'],
  [/^\w+="/, 'a piece of XML'],
  [/\t|^[\d.]+([,;| :]+[\d.]+)+$|\S[;|]\S|^[^\s,]+(,[^\s,]+){2}/, 'several ids'],
  // Under a header that names the ends, these marks are meant.
  [
    /[:,;=|]$|^[:,;=|>*]|^\w+=\w*$|->|--|^["'][^"']*$|^[^"]*"$|^\w(:\d+|\(\d+\))$/,
    'an id with a piece of the syntax',
  ],
];

function oddId(layout: Layout, id: string | undefined, look: string, other?: Alternative): ReturnType<Check> {
  if (id === undefined) return false;
  const rows = rowsWhere(layout, (fields) => fields.includes(id));
  const others = [
    other,
    rows.length > 0 && rows.length < Math.min(4, layout.tally.rows / 2) && skipping(rows),
  ];
  return ask('odd-id', `Is ${cite(id)} a node? It looks like ${look}.`, 'a node', others, rows[0]?.line);
}

const noEdges: Check<Case> = ({ graph: { ids, edges }, layout, table }) => {
  const areTyped =
    table && ids.length < 10 && ids.length === layout?.tally.rows && ids.every(({ length }) => length === 1);
  const separator = layout && /(?<=.)[^\p{L}\d."\r\n\p{Cs}\p{So}]/u.exec(ids[0] ?? '')?.[0];
  if (edges.length > 0 || areTyped || (ids.length < 2 && !separator)) return false;
  const message = 'Is this a graph without edges? No two ids were found joined, so each is a lone node.';
  return ask('ends', message, 'it has no edges', [!!separator && splitAt(separator)]);
};

const twins: Check<Case> = ({ graph: { ids }, words, layout }) => {
  if (words.length === 0 || ids.every(({ length }) => length === 1)) return false;
  const seen = new Map<string, string>();
  for (const id of ids.slice(0, MOST_COMPARED)) {
    // A format with a syntax of its own means its names, in whatever case.
    const key = id.length > 1000 || (!layout && !isNumber(id)) ? id : spelling(id);
    const twin = seen.get(key);
    seen.set(key, id);
    if (twin === undefined) continue;
    const message = `Are ${cite(twin)} and ${cite(id)} two nodes? They look alike, but differ as text.`;
    const line = rowsWhere(layout, (fields) => fields.includes(id))[0]?.line;
    return ask('twins', message, 'two nodes', [layout && answer('one node', { mergeAlike: true })], line);
  }
  return false;
};

/** Some programs write `20 -1` for a node without neighbours. */
const missingValues: Check = ({ words, layout }) => {
  const isMarker = (id: string): boolean =>
    id === '-1' && !words.some((other) => other !== id && /^-\d/.test(other));
  const id = words.find((word) => isMissing(word) || isMarker(word));
  if (!id) return false;
  const message = `Is ${cite(id)} a node, or does it stand for a missing value?`;
  const line = rowsWhere(layout, (fields) => fields.includes(id))[0]?.line;
  return ask('missing', message, 'a node', [answer('a missing value', { missing: [id] })], line);
};

const oddIds: Check = ({ layout, graph, format, words: all }) => {
  if (format === 'sif') return false;
  const { header, table, data } = layout;
  const words = all
    .slice(0, MOST_COMPARED)
    .filter((id) => id.length < 1000 && !/^[-+]?\d[\d.]*$/.test(id) && !isDate(id));
  for (const [pattern, look] of header.ends ? ODD_IDS.slice(0, -1) : ODD_IDS) {
    const id = words.find((word) => pattern.test(word));
    if (id === undefined) continue;
    const isUsual = (mark: string): boolean =>
      mark !== table.separator &&
      id.includes(mark) &&
      3 * words.filter((word) => word.includes(mark)).length > graph.ids.length;
    const separator = Object.keys(SEPARATOR_NAMES).find(isUsual);
    return oddId(layout, id, look, separator ? splitAt(separator) : undefined);
  }
  const areMeant = header.ends || (!table.headless && data.some(({ quoted }) => quoted));
  const joined = words.filter((id) => /[ ,;]/.test(id));
  const ids = new Set(joined.length > 0 ? graph.ids.slice(0, MOST_COMPARED) : []);
  // Even in quotes, `Ann, Bo` is hardly a name where Ann or Bo has edges too.
  const isList = (id: string): boolean =>
    (/[,;]/.test(id) && id.split(/ *[,;] */).some((part) => part.length > 1 && ids.has(part))) ||
    (!areMeant && id.split(/[ ,]+/).every((part) => ids.has(part) || part.length === 1));
  return oddId(layout, joined.find(isList), 'several ids');
};

/** Numbers among words at the same end of the edges are often weights, and words among numbers remarks. */
const mixedKinds: Check = ({ layout, words, graph: { ids, edges }, table, format }) => {
  if (words.length === 0 || format === 'matrix') return false;
  const isFew = !table || (words.length < ids.length / 5 && words.every(isNumber));
  const amount = isFew ? words.find((id) => isAmount(id) || isDate(id)) : undefined;
  if (amount) return oddId(layout, amount, 'a weight or a date');
  for (const end of [0, 1]) {
    const nodes = [...new Set(edges.subarray(0, 2 * MOST_COMPARED).filter((_, at) => at % 2 === end))];
    const [numbers, names] = [true, false].map((wanted) =>
      nodes.filter((node) => isNumber(ids[node]) === wanted),
    );
    if (names.length === 0 || numbers.length === 0) continue;
    if (names.length * (layout.header.ends ? 5 : 1) <= numbers.length)
      return oddId(layout, ids[names[0]], 'a word among numbers');
    if (!layout.header.ends && 5 * numbers.length >= names.length)
      return oddId(layout, ids[numbers[0]], 'a number among names, perhaps a weight');
  }
  return false;
};

/** These apply to every format. */
export const GRAPH_CHECKS = [noEdges, twins];
export const ID_CHECKS = [missingValues, oddIds, mixedKinds];
