import { namedEnds } from '../table/column-names';
import type { Declared } from './declared';
import type { Statement } from './statements';

const LINE = /(['"])(\w+)(?:[ ,]|\\t)(\w+)\1/g;
const COLUMN = /['"]?(\w+)['"]?\s*:\s*\[([^[\]]*)\]/g;

/** `["1 2", "2 3"]`: the lines of a file, as a program might hold them. */
export function isListOfLines(literal: string): boolean {
  return /^\[[\s,]+\]$/.test(literal.replace(LINE, ' '));
}

/** Rewrites a literal of edges in a form that the readers know, if it is not in one. */
export function asPairs(literal: string, { name, role }: Statement, declared: Declared): string {
  if (isListOfLines(literal)) return literal.replace(LINE, '($2, $3)');
  if (/\bE\b/.test(name) && /^\{\s*\{/.test(literal)) declared.undirected = true;
  const inside = literal
    .slice(1, -1)
    .replace(/<([^<>,]+,[^<>]+)>/g, '($1)')
    .replace(/(?<=(?:^|[(,]) ?\d+)L(?=[,)]|$)/g, '')
    .replace(/(?<=[\])}]),?\s+and(?=\s)/, ',');
  const whole = literal[0] + inside + literal.slice(-1);
  if (literal[0] === '{' && inside.includes(':')) return fromColumns(inside) ?? whole;
  if (role !== 'edges' || name === '' || /[[({:]/.test(inside)) return whole;
  return /\S\s*(-|–|→|↔)/.test(inside) ? inside.replace(/['"]/g, '') : (fromWords(inside, declared) ?? whole);
}

/** A data frame's `{'source': [1, 2], 'target': [2, 3]}`. */
function fromColumns(inside: string): string | undefined {
  const columns = [...inside.slice(0, 2 ** 20).matchAll(COLUMN)];
  const ends = namedEnds(columns.map(([, key]) => key));
  const [sources, targets] = ends?.map((at) => columns[at][2].match(/"[^"]*"|'[^']*'|[^\s,]+/g) ?? []) ?? [];
  if (!sources || sources.length !== targets.length) return undefined;
  return `[${sources.map((source, at) => `(${source}, ${targets[at]})`).join()}]`;
}

/** Mathematics writes the edge between a and b as ab. */
function fromWords(inside: string, declared: Declared): string | undefined {
  const nodes = new Set(declared.nodes?.flat().map(({ id }) => id));
  const halves = (word: string): string[] | undefined => {
    if (nodes.size === 0) return /^\p{L}{2}$/u.test(word) ? [...word] : undefined;
    const cut = (_: unknown, at: number): string[] => [word.slice(0, at), word.slice(at)];
    return Array.from({ length: Math.min(word.length, 40) }, cut).find((ends) =>
      ends.every((id) => nodes.has(id)),
    );
  };
  const bare = inside.replace(/['"]/g, '');
  if (!(bare.match(/[^\s,]+/g) ?? []).every((word) => !nodes.has(word) && halves(word))) return undefined;
  declared.undirected = true;
  return `[${bare.replace(/[^\s,]+/g, (word) => `(${halves(word)?.join()})`)}]`;
}
