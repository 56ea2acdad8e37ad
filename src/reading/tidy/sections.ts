import { isComment, linesAndEnds } from '../text/lines';
import type { Step } from './declared';
import { splitNodeList, type ListLine } from './node-lists';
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
    const parts = linesAndEnds(text);
    const filled = [...parts.keys()].filter((at) => parts[at].trim() !== '');
    const marks = (declared.marks ??= []);
    for (const [place, at] of filled.slice(0, 50).entries()) {
      const overLinks =
        place === 0 &&
        filled.length > 1 &&
        filled.slice(1, 50).every((next) => /^\s*([[(]|\d+-\d+\s*(,|$))/.test(parts[next]));
      const count = (overLinks ? BARE_COUNTS : COUNTS).exec(parts[at]) ?? COUNTS.exec(parts[at]);
      // In an adjacency list, n and m may be nodes.
      if (!count || isComment(parts[at].trim()) || /^\s*\w ?:/.test(parts[at])) continue;
      const nodes = count[1] ?? count[2];
      if (nodes) {
        declared.count = Number(nodes);
        draft.note(`Line ${at / 2 + 1} was read as a count: ${nodes} nodes.`);
      }
      marks.push([at / 2 + 1, 'count']);
      parts[at] = '';
    }

    const headings = new Map<number, Heading>();
    for (const at of filled) {
      const heading = headingOf(parts[at]);
      if (heading) headings.set(at, heading);
    }
    if (!areHeadings(headings, parts, filled)) return parts.join('');
    const nodes: ListLine[] = [];
    let role: Role | undefined;
    for (const at of filled) {
      const heading = headings.get(at);
      if (heading) {
        ({ role, list: parts[at] } = heading);
        if (role !== 'nodes' && role !== 'graph') declared.shape ??= role;
        marks.push([at / 2 + 1, 'header']);
      } else if (roleOf(/^[\p{L} ()]+(?=[:=]\s*[[({])/u.exec(parts[at].trim())?.[0] ?? '') === 'edges')
        role = 'edges';
      if (role !== 'nodes' || parts[at].trim() === '' || isComment(parts[at].trim())) continue;
      nodes.push({ text: parts[at], line: at / 2 + 1 });
      parts[at] = '';
      // A list on the heading's own line ends there, unless a comma says otherwise.
      if (heading && !/,\s*$/.test(heading.list)) role = undefined;
    }
    if (nodes.length > 0) declared.nodes = splitNodeList(nodes);
    draft.note(
      nodes.length > 0
        ? 'The nodes and the edges were read from their own lists.'
        : 'The heading was taken for a caption and skipped.',
    );
    return parts.join('');
  },
};

/** Lines such as `E: A B` or `nodes` are also found in graphs whose nodes have those names. */
function areHeadings(headings: Map<number, Heading>, parts: string[], filled: number[]): boolean {
  const all = [...headings.values()];
  const body = filled.filter((at) => !headings.has(at));
  const hasBoth = all.some(({ role }) => role === 'nodes') && all.some(({ role }) => role !== 'nodes');
  const hasLists = body.some((at) => /^\s*\S+ ?:/.test(parts[at]));
  if (all.some(({ isLetter }) => isLetter) && (!hasBoth || hasLists)) return false;
  if (hasLists && !hasBoth && all.some(({ role, list }) => list && role !== 'nodes')) return false;
  if (all.some(({ isSure }) => isSure)) return true;
  const [first] = headings.keys();
  const isOnTop = !body.some((at) => at < first && !isComment(parts[at].trim()));
  const hasEdges = body.some((at) => at > first && /\S[\s,;\-–→]+\S/.test(parts[at]));
  return hasEdges && (hasBoth || (isOnTop && all[0]?.role === 'edges' && !isComment(parts[first].trim())));
}
