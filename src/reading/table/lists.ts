import { MAX_EDGES } from '../../engine/graph/limits';
import { formatNumber } from '../../engine/common/wording';
import type { Evidence, Offer } from '../arbiter';
import type { Draft } from '../draft';
import { refuse } from '../faults';
import { isInteger, namedBack } from './cells';
import type { Layout } from './layout';
import type { Rows } from './read-table';

export const ADJACENCY = { name: 'an adjacency list', readAs: { format: 'adjacency' } } as const;

/** Whether the rows differ in length, and neither a header nor the look of the extra fields explains it. */
export function isRagged({ table, header, tally }: Layout): boolean {
  if (header.ends || tally.widest <= 2 || tally.widths.size === 1 || tally.extrasAreAttributes) return false;
  if (header.names && header.names.length >= tally.widest && table.separator !== ' ') return false;
  return !/^%\s*(a?sym|bip)\b/.test(table.preamble?.[0] ?? '');
}

/** Ragged rows between spaces or tabs. Split at any other mark, a row may be longer only because an id holds that mark. */
export function areLists(layout: Layout): boolean {
  return isRagged(layout) && /^[ \t]$/.test(layout.table.separator ?? '');
}

const couldBeLists = ({ table, header, tally }: Layout): boolean =>
  !table.shape && !header.ends && tally.widest > 2;

/** Rows that say that each is a node and then its neighbours. NetworkX heads such lists with the time. */
export function adjacency(rows: Rows): Offer | undefined {
  const { table, tally, isAsked } = rows;
  const isNetworkX = tally.widest > 2 && table.preamble?.[1]?.startsWith('# GMT ');
  if (!isAsked && table.shape !== 'adjacency' && !isNetworkX) return undefined;
  return { evidence: 'marks', choice: ADJACENCY, read: () => readAdjacency(rows) };
}

/** Rows that may be a node and then its neighbours, though no mark says so. */
export function bareLists(rows: Rows): Offer | undefined {
  if (adjacency(rows) || !couldBeLists(rows)) return undefined;
  const hint = rows.declared.shape === 'adjacency' ? 'marks' : mutualEvidence(rows);
  rows.draft.note('Each line was read as a node and then its neighbours.');
  const evidence = hint ?? (areLists(rows) ? 'plausible' : 'possible');
  return { evidence, choice: ADJACENCY, read: () => readAdjacency(rows) };
}

/** Whether the first ids all differ, and each neighbour's own row names its node back. */
export function mutualEvidence({ data, tally }: Layout): Evidence | undefined {
  const isPartial = tally.rows > data.length;
  const lists = data.map(({ fields }) => fields);
  const { count, share } = namedBack(lists, isPartial);
  if (share < 0.8) return undefined;
  return share === 1 && (!isPartial || count >= 10) ? 'agreement' : 'likely';
}

export function readAdjacency({ table, eachRow, draft }: Rows): Draft {
  eachRow(
    ({ fields }) => (fields[0] ? draft.addList(fields) : 'has neighbours, but no node before them.'),
    draft,
  );
  draft.plain = table.isPlain;
  return draft.as('adjacency', `${table.kind} adjacency list`);
}

/** In `[[1, 2], [0], [0], []]` the nth list holds the neighbours of node n. */
export function listsByPosition({ table, data, tally, declared, draft }: Rows): Offer | undefined {
  const inRange = (id: string): boolean => isInteger(id) && +id >= 0 && +id < tally.rows + tally.empty;
  const isOpen = table.isLiteral && !table.shape && declared.shape !== 'edges' && data.length > 0;
  if (!isOpen || !data.every(({ fields }) => fields.every(inRange))) return undefined;
  const lists: string[][] = [];
  const sampled = data.length + tally.empty;
  table.scan(({ fields }) => lists.length < sampled && lists.push([String(lists.length), ...fields]));
  const isMutual = namedBack(lists, tally.rows > data.length).share === 1;
  const isNamedSo = declared.shape === 'adjacency';
  const isHinted = isNamedSo || tally.empty > 0 || tally.widths.size > 1;
  if (!isHinted && !(isMutual && data.length > 3)) return undefined;
  const read = (node = 0): Draft => {
    table.scan(({ fields, line }) => {
      draft.line = line;
      draft.addList([String(node++), ...fields]);
    });
    draft.note('The nth list was read as the neighbours of node n, counted from 0.');
    return draft.as('adjacency', `${table.kind} adjacency list`);
  };
  const evidence = isMutual && isHinted ? 'agreement' : isNamedSo || tally.empty > 0 ? 'marks' : 'likely';
  return { evidence, choice: { name: 'the neighbours of the nodes 0, 1, 2…', readAs: {} }, read };
}

/** Each row is a set of nodes that are all linked to each other. */
export function cliques(rows: Rows): Offer | undefined {
  const { table, tally, draft } = rows;
  if (!rows.isAsked && !couldBeLists(rows)) return undefined;
  const read = (count = 0): Draft => {
    const excess = `${formatNumber(tally.cliqueEdges)} edges, more than the limit of ${formatNumber(MAX_EDGES)} edges`;
    const fix = 'Read as an adjacency list, it has the same components and far fewer edges.';
    if (tally.cliqueEdges > MAX_EDGES) refuse(`As cliques the lines would make ${excess}. ${fix}`);
    rows.eachRow(({ fields }) => {
      const members = fields.filter(Boolean);
      draft.addNode(members[0]);
      draft.addClique(members);
      count++;
    }, draft);
    draft.graph.cliques = count;
    draft.plain = table.isPlain;
    return draft.as('cliques', `${table.kind} clique list`);
  };
  const choice = { name: 'a clique list', readAs: { format: 'cliques' } } as const;
  return { evidence: areLists(rows) ? 'usual' : 'possible', choice, read };
}
