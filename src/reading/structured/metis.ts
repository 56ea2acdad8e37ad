import { counted } from '../../engine/common/wording';
import type { Evidence } from '../arbiter';
import type { Draft } from '../draft';
import { checkEdgeCount, gatherFaults, refuse, refuseLine } from '../faults';
import { LineReader, topOf } from '../text/lines';
import { Numbered } from './numbered';

const HEADER = /^(\d+)\s+(\d+)(?:\s+([01]{1,3})(?:\s+(\d+))?)?$/;

/** For each line that is no comment, its node's number and its neighbours. A blank one is a node without any. */
type Lists = Iterable<[node: number, neighbours: string[], isBlank: boolean]>;

function open(
  lines: LineReader,
): { nodes: number; edges: number; isWeighted: boolean; lists: Lists } | false {
  let header = lines.next();
  while (header !== undefined && /^\s*(%|$)/.test(header)) header = lines.next();
  const [whole, nodes, edges, format = '0', weights = '1'] = HEADER.exec(header?.trim() ?? '') ?? [];
  const [hasSize, hasNodeWeights, hasEdgeWeights] = [...format.padStart(3, '0')].map(Number);
  const lead = hasSize + hasNodeWeights * Number(weights);
  function* lists(node = 1): Lists {
    for (const line of lines) {
      const fields: string[] = line.match(/\S+/g) ?? [];
      const neighbours = fields.slice(lead).filter((_, at) => at % (1 + hasEdgeWeights) === 0);
      if (!fields[0]?.startsWith('%')) yield [node++, neighbours, fields.length === 0];
    }
  }
  return !!whole && { nodes: +nodes, edges: +edges, isWeighted: lead + hasEdgeWeights > 0, lists: lists() };
}

/** METIS has no signature, but its counts must fit its lines, and each edge is listed from both ends. */
export function metisEvidence(text: string, extension: string): Evidence | undefined {
  const [first = '', ...below] = topOf(text).lines;
  // A long list of pairs is not worth going through.
  const arePairs =
    extension !== 'graph' && below.length > 100 && below.every((line) => /^\s*\S+\s+\S+\s*$/.test(line));
  const metis = HEADER.test(first.trim()) && !arePairs && open(new LineReader(text));
  if (!metis) return undefined;
  let [entries, balance] = [0, 0];
  for (const [node, neighbours, isBlank] of metis.lists) {
    const others = neighbours.map((field) => (/^\d+$/.test(field) ? Number(field) : 0));
    const isOdd = (other: number): boolean => other < 1 || other > metis.nodes || other === node;
    if ((!isBlank && node > metis.nodes) || others.some(isOdd)) return undefined;
    entries += others.length;
    for (const other of others) balance = (balance + Math.sign(other - node) * fingerprint(node, other)) | 0;
  }
  return entries > 0 && entries === 2 * metis.edges && balance === 0 ? 'agreement' : undefined;
}

/** The same from either end of an edge, so that its two entries cancel without being kept. */
function fingerprint(a: number, b: number): number {
  const mixed = Math.imul(Math.min(a, b), 0x9e3779b1) ^ Math.imul(Math.max(a, b), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
}

/** The numbers of nodes and edges, then a line of neighbours for each node in turn. */
export function readMetis(text: string, draft: Draft): Draft {
  const lines = new LineReader(text, draft.onProgress);
  const metis = open(lines);
  draft.line = lines.number || 1;
  if (!metis) refuseLine(draft.line, 'should give the numbers of nodes and edges of a METIS graph.');
  checkEdgeCount(metis.edges, 'The file declares');
  const nodes = new Numbered(draft, metis.nodes);
  gatherFaults((report) => {
    for (const [node, neighbours, isBlank] of metis.lists) {
      draft.line = lines.number;
      if (node <= metis.nodes) draft.addNode(String(node));
      else if (!isBlank) report(draft.line, `comes after the last of the ${counted(metis.nodes, 'node')}.`);
      for (const other of neighbours) report(draft.line, nodes.link(String(node), other));
    }
  });
  const due = `The METIS file declares ${counted(metis.edges, 'edge')}, each to be listed from both ends`;
  if (draft.edgeCount !== 2 * metis.edges)
    refuse(`${due}, but lists ${counted(draft.edgeCount, 'neighbour')}.`);
  draft.note('This was read as METIS: under the counts, the nth line lists the neighbours of node n.');
  if (metis.isWeighted) draft.note('Weights were ignored.');
  return draft.as('metis');
}
