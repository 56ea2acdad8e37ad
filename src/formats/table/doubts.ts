import type { Graph } from '../../graph/graph';
import { pairCount } from '../../common/pairs';
import { cite } from '../faults';
import type { Remarks } from '../remarks';
import { isInteger, isNumber } from './cells';

/** Ids that were hardly meant as such, likeliest first, each with what its note says of it. */
const ODD_IDS: [RegExp, string][] = [
  [/^(\.{3}|…)$/, 'was read as a node. If it stands for lines left out, the graph is incomplete.'],
  [
    /^(NA|N\/A|#N\/A|NaN|nan|NULL|null|None|\\N|<NA>|undefined|#REF!|#VALUE!|-|\?)$/,
    'was read as a node. If it stands for a missing value, leave those fields empty.',
  ],
  [/^\d[.,]\d+E\+\d\d$/, 'looks like a long id that a spreadsheet rounded, which can merge nodes.'],
  [/^.{17,}\.\.\.$/, 'looks like a long id that a printout cut short, which can merge nodes.'],
  [
    /^[[{]([^\]}]*$|[^,]*,)|^\[\d+,?\]$|^\([^)]*$|^<\w+$/,
    'was read as one id, brackets and all. If it is part of a list, write one edge a line.',
  ],
  [/^(grand )?totals?:?$/i, 'was read as a node. If that row sums up the table, delete it.'],
];
const LIST_OF_INTEGERS = /^\d+([,; ] ?\d+)+$/;
const MOST_IDS_COMPARED = 200_000;

/** Ids are never altered, so those that were hardly meant as they stand get a note. */
export function doubtIds(graph: Graph, remarks: Remarks): void {
  const words = graph.ids.filter((id) => !isInteger(id));
  doubtLoneMarker(graph, remarks);
  if (words.length === 0) return;

  const [odd] = ODD_IDS.flatMap(([pattern, remark]) => {
    const id = words.find((word) => pattern.test(word));
    return id ? `${cite(id)} ${remark}` : [];
  });
  const list = words.find((id) => id.length < 1000 && LIST_OF_INTEGERS.test(id));
  if (odd) {
    remarks.doubt(odd);
  } else if (list && words.length < graph.ids.length) {
    remarks.doubt(`${cite(list)} was read as one id. If it is several, write one edge a line.`);
  } else if (words.length <= 2 && graph.ids.length >= 10) {
    remarks.doubt(
      `Every id is an integer but for ${words.map(cite).join(' and ')}. Check that no title or total was read as a node.`,
    );
  }
  if (words.every((id) => isNumber(id) && Number.isInteger(Number(id)))) {
    remarks.note(`${cite(words[0])} is not written as an integer, so the ids are compared as text.`);
  }
  if (graph.edges.length === 0 && words.every((id) => /.[^\p{L}\p{N}_.]./u.test(id.slice(0, 200)))) {
    remarks.doubt(
      'No line has two ids, so each was read as a lone node. Put a space, a tab or a comma between the ends of an edge.',
    );
  }
  if (graph.ids.length <= MOST_IDS_COMPARED) noteNearTwins(graph.ids, remarks);
}

/** Some programs write `20 -1` for a node without neighbours. */
function doubtLoneMarker({ ids, edges }: Graph, remarks: Remarks): void {
  const marker = ids.indexOf('-1');
  if (marker < 0 || !edges.includes(marker) || ids.some((id) => id !== '-1' && id.startsWith('-'))) return;
  if (edges.some((node, at) => node === marker && at % 2 === 0)) return;
  remarks.doubt(
    '-1 was read as a node. If it marks a node without neighbours, delete it and leave that node alone on its line.',
  );
}

function noteNearTwins(ids: string[], remarks: Remarks): void {
  const seen = new Map<string, string>();
  for (const id of ids) {
    const key = id
      .slice(0, 1000)
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\p{Cf}|^['"‘“]|['"’”,;.]$|(?<=^-?\d+)\.0+$/gu, '')
      .replace(/\s+/g, ' ')
      .trim();
    const twin = seen.get(key);
    if (twin !== undefined && id.length < 1000) {
      return remarks.note(
        `${cite(twin)} and ${cite(id)} look alike but differ as text, so they are two nodes.`,
      );
    }
    seen.set(key, id);
  }
}

/** pandas heads unnamed columns with `0,1`. Over ids that start at 1, only the lack of another 0 hints at it. */
export function noteFrameHeader({ ids, edges }: Graph, firstRow: string[], remarks: Remarks): void {
  if (firstRow.length < 2 || pairCount(edges) < 3 || !firstRow.every((cell, at) => cell === String(at)))
    return;
  if (edges.includes(ids.indexOf('0'), 2)) return;
  remarks.note(
    `The first line (${cite(firstRow.join(','))}) was read as an edge, the only one of node 0. If it is the header that pandas writes, read the file with a header.`,
  );
}

/** Many exercises put the numbers of nodes and edges on top, where they look like an edge or a node. */
export function doubtCountsOnTop({ ids, edges }: Graph, firstRow: string[], remarks: Remarks): void {
  if (firstRow.length > 2 || !firstRow.every(isInteger) || pairCount(edges) < 3) return;
  const counts = firstRow.map(Number);
  const edgesBelow = pairCount(edges) - (counts.length - 1);
  const [nodes] = counts;
  if (counts.length === 2 && counts[1] !== edgesBelow) return;
  const below = edges.subarray(2 * (counts.length - 1));
  const largest = below.reduce((most, node) => Math.max(most, Number(ids[node])), 0);
  const fits =
    counts.length === 2
      ? largest <= nodes
      : (nodes === edgesBelow || nodes === largest + 1) && !below.includes(ids.indexOf(firstRow[0]));
  if (!fits) return;
  remarks.doubt(
    `The first line (${cite(firstRow.join(' '))}) was read as data, but fits the number of nodes or edges. If it is a count, read the file with a header.`,
  );
}
