import type { Graph } from '../graph/graph';
import { cite } from './faults';
import type { Remarks } from './remarks';
import { isInteger, isNumber } from './table/cells';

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

/** One id that is no integer turns the order of all the ids to text, and with it a job's counters. */
export function noteTextOrder({ ids }: Graph, remarks: Remarks): void {
  const words = ids.filter((id) => !isInteger(id));
  if (words.length === 0 || !(2 * words.length < ids.length || words.every(isNumber))) return;
  remarks.note(
    `${cite(words[0])} is not written as an integer, so all the ids are compared as text, in which 10 comes before 9.`,
  );
}
