import { formatNumber } from '../../common/wording';
import { BoundedBuilder, checkEdgeCount } from '../bounds';
import { lineError } from '../faults';
import type { Reading } from '../reading';
import type { Remarks } from '../remarks';
import type { Layout } from './layout';

const ADJACENCY_FIX = 'Read as an adjacency list, it has the same components and far fewer edges.';

/** Each row is a node and then its neighbours. */
export function readAdjacency(layout: Layout, remarks: Remarks): Reading {
  const builder = new BoundedBuilder();
  layout.eachRow(({ fields, line }) => {
    const [node] = fields;
    if (node === '') throw lineError(line, 'has neighbours, but no node before them.');
    builder.addNode(node);
    for (let at = 1; at < fields.length; at++) if (fields[at] !== '') builder.addEdge(node, fields[at]);
  });
  return remarks.reading(builder.build(), 'adjacency', `${layout.table.kind} adjacency list`);
}

/** Each row is a set of nodes that are all linked to each other. */
export function readCliques(layout: Layout, remarks: Remarks): Reading {
  const { cliqueEdges } = layout.tally;
  checkEdgeCount(
    cliqueEdges,
    `As cliques the lines would make ${formatNumber(cliqueEdges)} edges,`,
    ADJACENCY_FIX,
  );
  const builder = new BoundedBuilder();
  let cliques = 0;
  layout.eachRow(({ fields }) => {
    const members = fields.filter(Boolean);
    cliques++;
    builder.addNode(members[0]);
    for (let a = 0; a < members.length; a++) {
      for (let b = a + 1; b < members.length; b++) builder.addEdge(members[a], members[b]);
    }
  });
  const graph = { ...builder.build(), cliques };
  if (builder.edgeCount > 0) graph.undirected = new Uint8Array(builder.edgeCount).fill(1);
  return remarks.reading(graph, 'cliques', `${layout.table.kind} clique list`);
}
