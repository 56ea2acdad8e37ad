import { checkNodeCount } from '../faults';
import type { Line } from '../text/lines';
import type { ListedNode } from './declared';

const QUOTED = String.raw`"[^"]*"|'[^']*'`;
const BY_COMMAS = new RegExp(String.raw`\s*(?:${QUOTED})|[^,;\t]+`, 'g');
const BY_SPACES = new RegExp(String.raw`${QUOTED}|[^,;\s]+`, 'g');
const ELLIPSIS = /^(\.{2,3}|…)$/;
const RANGE = /^(\d+|\p{L}) ?(?:\.{2,3}|…|[-–]| to ) ?(\d+|\p{L})$/u;

/**
 * The ways in which a list of nodes can be split: at commas, at spaces, or with a node first on each line and its
 * label after it. Which was meant shows once the edges are known.
 */
export function splitNodeList(lines: Line[]): ListedNode[][] {
  const bare = lines.map(({ text, line }) => ({
    line,
    text: text
      .trim()
      .replace(/\s{2,}/g, (gap) => (gap.includes('\t') ? '\t' : ' '))
      .replace(/^[[({]|[\])}]?[.,;]?$/g, '')
      .replace(/,? and /, ', ')
      .replace(RANGE, '$1, …, $2'),
  }));
  const split = (pattern: RegExp, most?: number): ListedNode[] =>
    bare.flatMap(({ text, line }) =>
      (text.replace(/\s*(\.{2,3}|…)\s*/g, ',…,').match(pattern) ?? [])
        .slice(0, most)
        .map((item) => ({ id: item.trim().replace(/^(['"])(.*)\1$/, '$2'), line }))
        .filter(({ id }) => id !== ''),
    );
  const hasCommas = bare.some(({ text }) => /[,;\t]/.test(text));
  const patterns = hasCommas || bare.length > 1 ? [BY_COMMAS, BY_SPACES] : [BY_SPACES, BY_COMMAS];
  const firsts = bare.length > 1 ? [split(BY_COMMAS, 1), split(/[^,;:\s]+/g, 1)] : [];
  const withoutHeader = (nodes: ListedNode[]): ListedNode[] =>
    nodes.slice(/^(id|name|node)$/i.test(nodes[0]?.id) ? 1 : 0);
  return [...patterns.map((pattern) => expandRanges(split(pattern))), ...firsts.map(withoutHeader)];
}

/** Fills in `1, 2, …, 9`, `A, …, F` and `v1, …, v6`. */
function expandRanges(nodes: ListedNode[]): ListedNode[] {
  return nodes.flatMap((node, at) => {
    const ids = ELLIPSIS.test(node.id) && between(nodes[at - 1]?.id ?? '', nodes[at + 1]?.id ?? '');
    return ids ? ids.map((id) => ({ id, line: node.line })) : node;
  });
}

function between(first: string, last: string): string[] | undefined {
  const steps = (from: number, to: number): number[] => {
    checkNodeCount(to - from, 'The list of nodes has');
    return Array.from({ length: Math.max(to - from - 1, 0) }, (_, at) => from + at + 1);
  };
  const [, stem, from, to] = /^(\D*)(\d+) \1(\d+)$/.exec(`${first} ${last}`) ?? [];
  if (from) return steps(Number(from), Number(to)).map((number) => stem + number);
  if (!/^([a-z]{2}|[A-Z]{2})$/.test(first + last)) return undefined;
  return steps(first.charCodeAt(0), last.charCodeAt(0)).map((code) => String.fromCharCode(code));
}
