import type { Evidence } from '../arbiter';
import type { Draft } from '../draft';
import { readLines, topOf, wordsIn } from '../text/lines';

const DIVIDER = /^[ \t]*#[ \t]*$/m;
const LONGEST_NODE_LIST = 2 ** 22;

/** A lone # is also an empty comment, so the edges below it must join the nodes that are listed above. */
export function tgfEvidence(text: string): Evidence | undefined {
  const divider = text.slice(0, LONGEST_NODE_LIST).search(DIVIDER);
  if (divider <= 0) return undefined;
  const above = text.slice(0, divider).trim();
  const nodes = above.split(/[\r\n]+/).map(wordsIn);
  const ids = new Set(nodes.map(([id]) => id));
  const edges = topOf(text.slice(divider)).lines.map(wordsIn);
  const linksListed =
    edges.length > 0 && edges.every(([source, target]) => ids.has(source) && ids.has(target));
  const edgesAbove = nodes.some((words) => words.length === 2 && words[0] !== words[1] && ids.has(words[1]));
  return ids.size === nodes.length && linksListed && !edgesAbove ? 'agreement' : undefined;
}

/** The Trivial Graph Format: nodes with their labels, a line with only #, then edges with theirs. */
export function readTgf(text: string, draft: Draft): Draft {
  let inEdges = false;
  readLines(text, draft, (line) => {
    const [first, ...rest] = wordsIn(line);
    inEdges ||= first === '#';
    if (first === '#') return draft.mark('header');
    if (!inEdges) return draft.declare(first, rest.join(' '));
    if (rest.length > 1) draft.note("The edges' labels were ignored.");
    return rest.length > 0 ? draft.addEdge(first, rest[0]) : 'has a TGF edge with only one end.';
  });
  if (!inEdges)
    draft.passOver('No line has only the # that starts the edges, so every line was read as a node.');
  return draft.as('tgf');
}
