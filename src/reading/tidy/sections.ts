import { editableLines, isComment, type Line } from '../text/lines';
import type { Step } from './declared';
import { splitNodeList } from './node-lists';
import { EDGE_COUNT, NODE_COUNT, roleOf, type Role } from './roles';

const NAME = String.raw`(?:(?:the|list of|set of|isolated|lone|(?:un)?directed|weighted) )*(?:(?:node|vertex|edge|adjacency) (?:list|set|matrix)|nodes|vertices|edges|arcs|links|connections|matrix|sommets|n(?:oe|œ)uds|arêtes|knoten|kanten|vértices|aristas|[VE](?:\(G\))?)(?: [VE])?(?: ?\([\w ,]+\))?`;
/** A heading alone on its line, perhaps marked as one, or with its list after a colon. */
const HEADING = new RegExp(
  String.raw`^\s*(?:(#+ *|\[|\*)?(${NAME})\]? ?:?[,;\t ]*$|(${NAME}) ?[:=] *(?=[^\s[({])(?![\w.]+\(|new )(.*))`,
  'iu',
);
const COUNTS = new RegExp(
  String.raw`^\s*(?:${NODE_COUNT}(?:[,;]? +(?:and )?${EDGE_COUNT})?|${EDGE_COUNT})[.;:]?\s*$`,
  'i',
);
const BARE_COUNTS = /^\s*(\d+)(?: (\d+))?\s*$/;
const LITERAL_NAME = /^[\p{L} ()]+(?=[:=]\s*[[({])/u;

interface Heading {
  role: Role;
  /** What follows it on its line. */
  list: string;
  /** Whether it could not as well be a node, or a comment. */
  isSure: boolean;
  isLetter: boolean;
}

function headingOf(line: string): Heading | undefined {
  const [whole, mark, alone, inline, list = ''] = (line.length < 2 ** 20 && HEADING.exec(line)) || [];
  const name = alone ?? inline;
  const role = whole ? roleOf(name.replace(/\([\w ,]+\)/, '')) : undefined;
  if (!role) return undefined;
  const isLetter = /^[VE]\b/.test(name);
  if (isLetter && !/[:=]/.test(line)) return undefined;
  const isSure = mark?.[0] !== '#' && /[:=]|\w \w\w/.test(line);
  return { role, list, isLetter: isLetter && !line.includes('='), isSure };
}

/** Headings for the nodes and for the edges, and lines that give their numbers in words. */
export const sections: Step = {
  sign: new RegExp(String.raw`^[ \t#[*]*(?:${NAME}|${NODE_COUNT}|\d+(?: \d+)?\s+(?:[[(]|\d+-\d))`, 'imu'),
  apply(text, draft, declared) {
    const { filled, joined } = editableLines(text);
    const marks = (declared.marks ??= []);
    const [top, ...below] = filled.slice(0, 50);
    const overLinks = below.length > 0 && below.every((row) => /^\s*([[(]|\d+-\d+\s*(,|$))/.test(row.text));
    for (const row of filled.slice(0, 50)) {
      const count = (row === top && overLinks && BARE_COUNTS.exec(row.text)) || COUNTS.exec(row.text);
      // In an adjacency list, n and m may be nodes.
      if (!count || isComment(row.text) || /^\s*\w ?:/.test(row.text)) continue;
      const nodes = count[1] ?? count[2];
      if (nodes) declared.count = Number(nodes);
      if (nodes) draft.note(`Line ${row.line} was read as a count: ${nodes} nodes.`);
      marks.push([row.line, 'count']);
      row.text = '';
    }

    const headings = filled.map((row) => headingOf(row.text));
    if (!areHeadings(headings, filled)) return joined();
    const nodes: Line[] = [];
    let role: Role | undefined;
    for (const [at, row] of filled.entries()) {
      const heading = headings[at];
      if (heading) {
        ({ role, list: row.text } = heading);
        if (role !== 'nodes' && role !== 'graph') declared.shape ??= role;
        marks.push([row.line, 'header']);
      } else if (roleOf(LITERAL_NAME.exec(row.text.trim())?.[0] ?? '') === 'edges') role = 'edges';
      if (role !== 'nodes' || row.text.trim() === '' || isComment(row.text)) continue;
      nodes.push({ ...row });
      row.text = '';
      // A list on the heading's own line ends there, unless a comma says otherwise.
      if (heading && !/,\s*$/.test(heading.list)) role = undefined;
    }
    if (nodes.length > 0) declared.nodes = splitNodeList(nodes);
    if (nodes.length > 0) draft.note('The nodes and the edges were read from their own lists.');
    else draft.note('The heading was taken for a caption and skipped.');
    return joined();
  },
};

/** Lines such as `E: A B` or `nodes` are also found in graphs whose nodes have those names. */
function areHeadings(headings: (Heading | undefined)[], lines: Line[]): boolean {
  const all = headings.filter((heading) => heading !== undefined);
  const inBody = (test: (text: string, at: number) => boolean): boolean =>
    lines.some(({ text }, at) => !headings[at] && test(text, at));
  const hasBoth = all.some(({ role }) => role === 'nodes') && all.some(({ role }) => role !== 'nodes');
  const hasLists = inBody((text) => /^\s*\S+ ?:/.test(text));
  if (all.length === 0 || (all.some(({ isLetter }) => isLetter) && (!hasBoth || hasLists))) return false;
  if (hasLists && !hasBoth && all.some(({ role, list }) => list && role !== 'nodes')) return false;
  if (all.some(({ isSure }) => isSure)) return true;
  const first = headings.indexOf(all[0]);
  const isOnTop = !inBody((text, at) => at < first && !isComment(text)) && !isComment(lines[first].text);
  const hasEdges = inBody((text, at) => at > first && /\S[\s,;\-–→]+\S/.test(text));
  return hasEdges && (hasBoth || (isOnTop && all[0].role === 'edges'));
}
