import type { Graph } from '../../graph/graph';
import { pairCount } from '../../graph/pairs';
import { cite } from '../faults';
import type { Remarks } from '../remarks';
import { isInteger, isNumber } from './cells';

const MISSING_VALUE = /^(NA|N\/A|#N\/A|NaN|nan|NULL|null|None|\\N|<NA>|undefined|#REF!|#VALUE!|-|\?)$/;
const ROUNDED = /^\d[.,]\d+E\+\d\d$/;
const CUT_SHORT = /^.{17,}\.\.\.$/;
const PART_OF_A_LIST = /^[[{]([^\]}]*$|[^,]*,)|^\[\d+,?\]$/;
const MOST_IDS_COMPARED = 200_000;

/** Ids are never altered, so those that were hardly meant as they stand get a note. */
export function doubtIds(graph: Graph, remarks: Remarks): void {
  const words = graph.ids.filter((id) => !isInteger(id));
  doubtLoneMarker(graph, remarks);
  if (words.length === 0) return;

  const missing = words.find((id) => MISSING_VALUE.test(id));
  const rounded = words.find((id) => ROUNDED.test(id));
  const cut = words.find((id) => CUT_SHORT.test(id));
  const bracketed = words.find((id) => PART_OF_A_LIST.test(id));
  if (missing) {
    remarks.doubt(
      `${cite(missing)} was read as a node. If it stands for a missing value, leave those fields empty.`,
    );
  } else if (rounded) {
    remarks.doubt(`${cite(rounded)} looks like a long id that a spreadsheet rounded, which can merge nodes.`);
  } else if (cut) {
    remarks.doubt(`${cite(cut)} looks like a long id that a printout cut short, which can merge nodes.`);
  } else if (bracketed) {
    remarks.doubt(
      `${cite(bracketed)} was read as one id, brackets and all. If it is part of a list, write one edge a line.`,
    );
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
