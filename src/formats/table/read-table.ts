import { counted } from '../../common/wording';
import { Faults } from '../faults';
import type { Reading, ReadOptions } from '../reading';
import type { Remarks } from '../remarks';
import { nameKey } from './column-names';
import { doubtFirstRow, readEdges } from './edges';
import { findEdgeEnds, type FindEnds } from './header';
import { findLayout, type Layout } from './layout';
import { readAdjacency, readCliques } from './lists';
import { refuseLookalikes } from './lookalikes';
import { filledWidth, type Table } from './table';

export type Shape = 'edges' | 'adjacency' | 'cliques';

/** The shape that the user asked for, or that the file's name gives. */
export function wantedShape({ readAs = {}, name = '' }: ReadOptions): Shape | undefined {
  const { format, columns } = readAs;
  if (format === 'edges' || format === 'adjacency' || format === 'cliques') return format;
  if (columns) return 'edges';
  return name.endsWith('.adjlist') ? 'adjacency' : undefined;
}

export function namesNeighbours(names: string[]): boolean {
  return (
    names.length === 2 &&
    /^(neighbou?rs|adjacent|adjacency(list)?|friends|targets|links)$/.test(nameKey(names[1]))
  );
}

const findListEnds: FindEnds = (names, below) =>
  namesNeighbours(names) && /^(node|id|nodeid|vertex|user|source|page)$/.test(nameKey(names[0]))
    ? [0, 1]
    : findEdgeEnds(names, below);

export function readTable(table: Table, options: ReadOptions, remarks: Remarks): Reading {
  const { readAs = {}, name = '', onProgress } = options;
  const asked = wantedShape(options);
  const findEnds = (asked ?? table.shape) === 'adjacency' ? findListEnds : findEdgeEnds;
  const layout = findLayout(table, { header: readAs.header, findEnds, onProgress }, remarks);
  // A table of brackets knows its shape only once it has been scanned.
  const wanted = asked ?? table.shape;
  if (!wanted) refuseLookalikes(layout, name);

  const shape = wanted ?? detectShape(layout, remarks);
  if (shape === 'adjacency') return readAdjacency(layout, remarks);
  if (shape === 'cliques') return readCliques(layout, remarks);
  const reading = readEdges(layout, readAs.columns, remarks);
  if (readAs.header === undefined && reading.table) doubtFirstRow(layout, reading.table.columns, remarks);
  return { ...reading, ambiguous: remarks.ambiguous };
}

function detectShape(layout: Layout, remarks: Remarks): Shape {
  const { table, header, tally } = layout;
  // NetworkX heads its adjacency lists with the time.
  if (tally.widest > 2 && table.preamble?.[1]?.startsWith('# GMT ')) return 'adjacency';
  if (header.ends || tally.widest <= 2 || tally.widths.size === 1 || tally.extrasAreAttributes)
    return 'edges';
  if (header.names && header.names.length >= tally.widest && table.separator !== ' ') return 'edges';
  if (/^%\s*(a?sym|bip)\b/.test(table.preamble?.[0] ?? '')) return 'edges';
  if (table.separator !== ' ' && table.separator !== '\t') return checkRagged(layout);
  remarks.doubt(
    'The lines differ in length, so each was read as a clique. If each is a node and its neighbours, read it as an adjacency list.',
  );
  return 'cliques';
}

/** Rows of differing length may be lists, or edges whose ids hold the separator. Lone nodes are no fault. */
function checkRagged(layout: Layout): Shape {
  const widths = [...layout.tally.widths].filter(([width]) => width > 1);
  const [usual] = widths.reduce((most, next) => (next[1] > most[1] ? next : most));
  const faults = new Faults();
  layout.eachRow(({ fields, line }) => {
    const width = filledWidth(fields);
    if (width <= 1 || (width <= usual && fields.length >= usual)) return;
    faults.add(
      line,
      `has ${counted(width, 'field')} where others have ${usual}. Put quotes around an id that holds the separator, or read the file as an adjacency list, a clique list or an edge list.`,
    );
  });
  faults.throwIfAny();
  return 'edges';
}
