import { cite } from '../faults';
import { topOf } from '../text/lines';
import type { Step } from './declared';
import { rewriting } from './phrases';

const BULLET = /^[ \t]*(?:[-*+–][ \t]+|[•◦▪‣·●○■][ \t]*)(?=[^\s\-|*>])/gm;
const NUMBER =
  /^[ \t]*(?:(\d+)[.)]|\((\d+)\)|\(?([a-z])\)|(?:[Ee]dge ?|e_?)(\d+) ?[:=.])[ \t]+(?=[^\s\-=>])/gm;
const NODE_WORD =
  /^[ \t]*(?:node|vertex|(?:neighbou?rs|adjacency list) of(?: node| vertex)?) (?=\S+ ?(?::|-+>|→))/gim;
const PAIR = /\S[\s,;\-–→>]+\S/;

export const markdown = rewriting(/\*\*\S[^*\r\n]{0,200}\*\*|`[^`\r\n]{1,500}`/, [
  [/\*\*(\S[^*\r\n]{0,200})\*\*/g, '$1'],
  [/`([^`\r\n]{1,500})`/g, '$1'],
]);

/** What starts each item of a list: a bullet, a running number, or "Node" before a node with its neighbours. */
export const bullets: Step = {
  sign: new RegExp([BULLET, NUMBER, NODE_WORD].map(({ source }) => source).join('|'), 'im'),
  apply(whole, draft) {
    let text = whole;
    for (const [pattern, starts] of [
      [BULLET, areBullets],
      [NUMBER, countUp],
      [NODE_WORD, leadOnly],
    ] as const) {
      const { lines } = topOf(text);
      const matches = lines.flatMap((line) => [...line.matchAll(pattern)]);
      if (matches.length === 0 || !starts(matches, lines)) continue;
      draft.note(`What starts each item, such as ${cite(matches[0][0].trim())}, was skipped.`);
      text = text.replace(pattern, '');
    }
    return text;
  },
};

/** A matrix may have a dash for each missing edge. */
function areBullets(matches: RegExpExecArray[], lines: string[]): boolean {
  const areMost = 2 * matches.length > lines.length || matches.every(([bullet]) => !bullet.endsWith('\t'));
  return areMost && !/\d\s+-\s*$/.test(lines[lines.length - 1]);
}

/** Whether the numbers run 1, 2, 3…, perhaps starting again, or are all 1 as Markdown allows. */
function countUp(matches: RegExpExecArray[]): boolean {
  const numbers = matches.map((match) =>
    match[3] ? parseInt(match[3], 36) - 9 : Number(match[1] ?? match[2] ?? match[4]),
  );
  const hasPair = matches.some(({ input, 0: start }) => PAIR.test(input.slice(start.length)));
  return hasPair && numbers.every((number, at) => number <= 1 || number === numbers[at - 1] + 1);
}

function leadOnly(_: unknown, lines: string[]): boolean {
  return !lines.some((line) => /(:|>|→).*\b(node|vertex) /i.test(line));
}

const INDEXED = /^[ \t]*(?:\w+\[(['"]?)([^\]'"]+)\1\]|(?:N|Adj|adj|Γ)\((\w+)\)) ?[=:] ?(.*?);?[ \t]*$/gm;

/** `adj[1] = [2, 3]` and `N(a) = {b, c}` say what `1: [2, 3]` does. */
export const indexedLists = rewriting(
  new RegExp(INDEXED.source, 'm'),
  [
    [INDEXED, '$2$3: $4'],
    [/^.*= ?(\{\}|\[\]|\w*dict\(\w*\));?[ \t]*$/m, ''],
  ],
  undefined,
  (lines) => 2 * lines.filter((line) => line.search(INDEXED) === 0).length > lines.length,
);

const EMPTY_LIST =
  /^([^\s:]+ ?(?::|->|→))[ \t]*(?:\(?(?:none|null|nil|empty|no neighbou?rs|isolated)\)?|[-–—∅])[ \t]*$/gim;
const LONE_NODE = /^([ \t]*\S+) \((?:isolated|alone|no (?:edges|neighbou?rs))(?: node| vertex)?\)[ \t]*$/gim;

/** `D: none` and `D (isolated)` are the node D alone. */
export const emptyLists = rewriting(
  new RegExp(`${EMPTY_LIST.source}|${LONE_NODE.source}`, 'im'),
  [
    [EMPTY_LIST, (_, head) => head.replace(/ ?(->|→)$/, '')],
    [LONE_NODE, '$1'],
  ],
  'A word such as "none" or "isolated" after a node was read as saying that it has no neighbours.',
);
