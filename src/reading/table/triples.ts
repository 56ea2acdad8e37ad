import type { Evidence, Offer } from '../arbiter';
import type { Draft } from '../draft';
import { cite } from '../faults';
import { formOf, isNumber } from './cells';
import type { Columns } from './column-names';
import { columnsOf } from './columns';
import type { Rows } from './read-table';
import { filledWidth } from './table';

const SIF_RELATIONS =
  /^(pp|pd|pr|rc|cr|gl|pm|mp|interacts([-_ ]with)?|activates|inhibits|binds|controls-\S+|in-complex-with)$/;
const LINKING_WORDS = /^(to|and|with|vs\.?|et|und|knows|likes|follows|links|connects|cites|[&~=:/]|<>)$|_/i;
const [LOWER, NOT_LOWER, UPPER] = [/^\p{Ll}/u, /^(?!\p{Ll})/u, /^\p{Lu}/u];

function isWord(cell: string): boolean {
  return LINKING_WORDS.test(cell) || (/\p{L}.*\p{L}/u.test(cell) && !isNumber(cell));
}

function linkedRows({ data }: Rows): string[][] {
  return data.map(({ fields }) => fields.slice(0, filledWidth(fields))).filter(({ length }) => length > 1);
}

/** `Ann knows Bo`, or a sentence that is the same on each line but for two ids: `edge from A to B`. */
export function wordBetween(rows: Rows, weigh = byKindOfEnds): Offer | undefined {
  const linked = linkedRows(rows);
  const width = linked[0]?.length;
  if (rows.header.ends || rows.table.shape || !(width > 2) || linked.some(({ length }) => length !== width))
    return undefined;
  const columns = linked[0].slice(0, 12).map((_, at) => new Set(linked.map((row) => row[at])));
  const inSentence = rows.table.separator === ' ' && width > 3 ? endsInSentence(columns) : undefined;
  const ends = inSentence ?? [0, 2];
  const hint = inSentence ? 'agreement' : weighMiddle(columns, linked);
  if (!hint) return undefined;
  const name = `edges with a word such as ${cite(linked[0][ends[1] - 1])} between their ends`;
  const read = async (): Promise<Draft> =>
    Object.assign(await rows.readAgain({ columns: ends }), { hasWordBetween: true });
  return {
    evidence: inSentence ? hint : weigh(rows, hint),
    choice: { name, readAs: { columns: ends } },
    read,
  };
}

function endsInSentence(columns: Set<string>[]): Columns | undefined {
  const isFixed = (cells: Set<string>): boolean => cells.size === 1 && isWord([...cells][0]);
  const [source, target] = [...columns.keys()].filter((at) => !isFixed(columns[at]));
  if (target === undefined || [source, target].some((at) => [...columns[at]].some((id) => /[,;:]$/.test(id))))
    return undefined;
  const fixed = columns.filter(isFixed).length;
  const areAmongWords = fixed > 1 && columns.length - fixed <= 3 && (target > source + 1 || source > 1);
  return areAmongWords ? [source, target] : undefined;
}

function weighMiddle(columns: Set<string>[], linked: string[][]): Evidence | undefined {
  const [firsts, middles, thirds, ...others] = columns;
  const words = [...middles];
  if (!words.every((word) => isWord(word) && !firsts.has(word) && !thirds.has(word))) return undefined;
  // After two names, a number is a weight.
  if ([...thirds].every(isNumber) !== [...firsts].every(isNumber)) return undefined;
  const endsMeet = [...thirds].some((id) => firsts.has(id));
  const hardlyVaries = 2 * middles.size <= linked.length;
  const isShort = others.length === 0 && linked.length < 3;
  if (words.every((word) => LINKING_WORDS.test(word)) && (hardlyVaries || isShort)) return 'agreement';
  if (endsMeet) return hardlyVaries ? 'agreement' : 'likely';
  if (others.length > 0) return undefined;
  const allStart = (...cases: RegExp[]): boolean =>
    linked.every((row) => cases.every((start, at) => start.test(row[at])));
  const differsInKind = allStart(NOT_LOWER, LOWER, NOT_LOWER);
  // In `Ann,Bo,friend` it is the last word that is no name.
  if (allStart(UPPER, UPPER, LOWER)) return 'possible';
  if (hardlyVaries && differsInKind) return 'agreement';
  return differsInKind || (hardlyVaries && thirds.size > middles.size) ? 'likely' : 'possible';
}

/** A middle word joins two ids of one kind. Unless it is known to join, or the ends meet, it is only a hint. */
function byKindOfEnds(rows: Rows, hint: Evidence): Evidence {
  const [first, middle, third] = columnsOf(rows);
  if (third?.at !== 2) return 'possible';
  const endsMeet = third.cells.some((id) => first.distinct.has(id));
  const joins =
    middle.distinct.size === 1 || middle.cells.every((word) => LINKING_WORDS.test(word.replaceAll('_', '')));
  const forms = new Set(first.cells.map(formOf));
  const isSameKind =
    joins || (!third.isRating && (endsMeet || third.cells.every((id) => forms.has(formOf(id)))));
  if (third.holds !== 'ids' || !isSameKind) return 'possible';
  if (joins || endsMeet) return hint;
  if (hint === 'agreement') return 'likely';
  return hint === 'likely' && forms.has(formOf(middle.cells[0])) ? 'plausible' : hint;
}

/** Cytoscape's Simple Interaction Format: a node, a relation, and one or more nodes that it has it with. */
export function sif(rows: Rows): Offer | undefined {
  const linked = linkedRows(rows);
  const relations = new Set(linked.map((fields) => fields[1]));
  const isTriple = ([node, , ...targets]: string[]): boolean =>
    targets.length > 0 && ![node, ...targets].some((id) => relations.has(id));
  const fits = !rows.header.row && !rows.table.shape && linked.length > 0 && linked.every(isTriple);
  const isKnown = fits && [...relations].every((word) => SIF_RELATIONS.test(word));
  const areFewWords = [...relations].every(isWord) && 2 * relations.size <= linked.length;
  const isUneven = linked.some(({ length }) => length !== linked[0].length);
  const isLike = fits && areFewWords && isUneven;
  const nodes = new Set(linked.map(([node]) => node));
  const endsMeet = linked.some((fields) => fields.slice(2).some((id) => nodes.has(id)));
  if (!rows.isAsked && !isKnown && !(isLike && endsMeet)) return undefined;
  const { draft } = rows;
  const read = (): Draft => {
    rows.eachRow(({ fields }) => {
      const [node, relation, ...targets] = fields.filter(Boolean);
      if (relation && targets.length === 0) return 'has a SIF relation with no node after it.';
      return draft.addList([node, ...targets], relation === 'pp');
    }, draft);
    draft.note("The second word of each line was read as SIF's relation, not as a node.");
    return draft.as('sif');
  };
  const choice = { name: 'SIF, with a relation after each first node', readAs: { format: 'sif' } } as const;
  return { evidence: isKnown || rows.isAsked ? 'agreement' : 'likely', choice, read };
}
