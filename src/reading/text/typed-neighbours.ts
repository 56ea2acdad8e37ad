import type { Evidence } from '../arbiter';
import { cite } from '../faults';
import { isInteger, namedBack } from '../table/cells';
import { ADJACENCY } from '../table/lists';
import { piecesCovering, typed, type Sample, type SplitLine, type Syntax } from './syntax';

/** A line's node and then its neighbours, or undefined if the line is not of this style. */
type SplitList = (line: string) => string[] | undefined;

const ARROW = /\s*(?:-{1,2}>|=>|[→⟶➔])\s*/;
const LIST_END = /^(null|nil|none|\/|∅)$/i;
const ID = String.raw`'[^']*'|"[^"]*"|[^\s,;:()[\]{}>]+`;
const NUMBER = String.raw`-?\d+(?:\.\d+)?`;
const HEAD = new RegExp(String.raw`^(${ID})(?:\s*:|\s+(?:-{1,2}>|=>|→)|\s|$)\s*[[{]?\s*`);
/** `(B, 4)`, `B(4)`, `B:4` or `B,4`. */
const WEIGHTED = new RegExp(
  String.raw`(?:\((${ID}), ?${NUMBER}\)|(${ID})(?: ?\((?:\w+[=:] ?)?${NUMBER}\)|: ?${NUMBER}|,${NUMBER}))(?:\s*->\s*|[\s,;]+|\s*[\]}],?$|$)`,
  'gy',
);

function unquote(id: string): string {
  return id.replace(/^(['"])(.+)\1$/, '$2');
}

function itemsOf(list: string): string[] {
  const bare = list.trim().replace(/^[[{](.*)[\]}],?$/, '$1');
  return (bare.match(/[,;]/.test(bare) ? /[^,;]+/g : /"[^"]*"|\S+/g) ?? [])
    .map((item) => unquote(item.trim()))
    .filter(Boolean);
}

/** The sample's lines as lists, if all of them are. */
function listsOf({ top, wanted }: Sample, split: SplitList): string[][] | undefined {
  // A long line is cut, perhaps inside its last item.
  const lists = top.lines.map((line) => split(line.length < 1000 ? line.trim() : line.replace(/\s\S*$/, '')));
  return wanted !== 'edges' && lists.every((list) => list !== undefined) ? lists : undefined;
}

function offer(sample: Sample, evidence: Evidence, splitList: SplitList): Syntax {
  const split: SplitLine = (line) => {
    const fields = splitList(line.replace(/\s#\s.*/, '').trim());
    if (!fields) return `(${cite(line)}) is not a node and its neighbours, as the others are.`;
    return { fields, quoted: true, commented: /\s#\s/.test(line) };
  };
  return { ...typed(sample, 'adjacency', evidence, split), choice: ADJACENCY };
}

function headsDiffer(lists: string[][]): boolean {
  return new Set(lists.map(([head]) => head)).size === lists.length;
}

/** Whether one of `some` lists names a neighbour that has a list of its own. */
function reachesAHead(lists: string[][], some = lists): boolean {
  const heads = new Set(lists.map(([head]) => head));
  return some.some((list) => list.slice(1).some((id) => heads.has(id)));
}

const splitWeighted: SplitList = (line) => {
  const [head, node] = HEAD.exec(line) ?? [];
  if (!head) return undefined;
  const items = piecesCovering(line.slice(head.length).replace(/^[\]}],?$/, ''), WEIGHTED);
  return items && [node, ...items.map((item) => item[1] ?? item[2])].map(unquote);
};

/** Each neighbour with a weight: `1 2,70 3,40` or `A: B(4), C(2)`. */
export function weightedLists(sample: Sample): Syntax | undefined {
  const lists = listsOf(sample, splitWeighted);
  // `1: 2,3` and `1: 2,3,4,5` are neighbours only, so some line must set two items apart, or no number can be a node.
  const setsApart = (line: string): boolean =>
    /\d[\s;]+\S+[,:]\d|\d, \S+: ?\d|[:>].*\d\)|\{.*: ?\d/.test(line);
  if (!lists || !headsDiffer(lists) || !lists.some((list) => list.length > 1)) return undefined;
  const items = sample.top.lines.map((line) => line.trim().replace(/^[^\s:]+/, ''));
  const isMutual = namedBack(lists).share === 1;
  const isWeight = (line: string): boolean =>
    !/,\d+$/.test(line) || !isInteger(lists[0][0]) || Number(/\d+$/.exec(line)) > lists.length + 1;
  const singles = lists.every(({ length }) => length <= 2) && isMutual && items.every(isWeight);
  if (!singles && !items.some(setsApart)) return undefined;
  sample.draft.note('The weight beside each neighbour was ignored.');
  return offer(sample, 'marks', splitWeighted);
}

const splitArrowed: SplitList = (line) => {
  const [head, ...rest] = line.replace(/^([^\s:]+) ?:(?=\s|$)/, '$1 ->').split(ARROW);
  if (!/^[^\s,;<]+$/.test(head) || rest.slice(0, -1).some((part) => /[\s,;]/.test(part))) return undefined;
  if (rest.length > 1 && LIST_END.test(rest[rest.length - 1])) rest.pop();
  return [unquote(head), ...rest.flatMap(itemsOf)];
};

/** `A -> B C`, `A -> [B, C]`, or linked lists as textbooks draw them: `A: B -> C`. */
export function arrowLists(sample: Sample): Syntax | undefined {
  const lines = sample.top.lines.map((line) => line.trim());
  const lists = lines.some((line) => ARROW.test(line)) ? listsOf(sample, splitArrowed) : undefined;
  return lists && headsDiffer(lists) && areArrowLists(lines, lists)
    ? offer(sample, 'marks', splitArrowed)
    : undefined;
}

function areArrowLists(lines: string[], lists: string[][]): boolean {
  const ids = lists.flat();
  if (ids.some((id) => /[()[\]{}:=]|--|<-|->|→/.test(id))) return false;
  if (lines.some((line) => /^[^\s:]+ ?:\s/.test(line))) return true;
  const isMutual = namedBack(lists).share === 1;
  const afterArrows = lines.map((line) => line.split(ARROW).slice(1));
  // Otherwise `A -> B -> C` is a path.
  if (afterArrows.some(({ length }) => length > 1)) return isMutual;
  const tails = afterArrows.flat();
  if (tails.some((tail) => /^[[{]/.test(tail) || (tail.includes(',') && tails.includes('')))) return true;

  // After the arrow, `New York` is one id, and in `B 5` the number is a weight.
  const spaced = lists.filter((list, at) => list.length > 2 && !/[,;"]/.test(lines[at]));
  const sameKind = ids.every(isInteger) || !ids.some((id) => /^-?[\d.]+$/.test(id));
  if (spaced.length === 0 || !sameKind) return false;
  if (isMutual || (ids.every(isInteger) && lists.every(({ length }) => length === 3))) return isMutual;
  return ids.every((id) => /^(\p{L}?\d+|\p{L})$/u.test(id)) || reachesAHead(lists, spaced);
}

const splitAtMark: SplitList = (line) => {
  const [, node, marked, bracketed = ''] =
    /^([^\s,;|="[({]+)(?: *[|;=] *([^|;=]*)|\s+([[{].*))?$/.exec(line) ?? [];
  return node ? [node, ...itemsOf(marked ?? bracketed)] : undefined;
};

/** `A | B C`, `A; B, C`, `A = [B, C]` or `A [B, C]`, where the words after the mark have lines of their own. */
export function markedLists(sample: Sample): Syntax | undefined {
  const lists = listsOf(sample, splitAtMark);
  if (!lists || !headsDiffer(lists) || lists.flat().some((id) => /[()[\]{}:]/.test(id))) return undefined;
  const longer = lists.filter(({ length }) => length > 2);
  return reachesAHead(lists, longer) ? offer(sample, 'marks', splitAtMark) : undefined;
}

const splitAtColon: SplitList = (line) => {
  const [, node, list = ''] = /^([^\s,;|:"]+)(?::(?!\/)([^:\t]*))?$/.exec(line) ?? [];
  return node ? [node, ...itemsOf(list)] : undefined;
};

/** `A:B,C`. In ids such as `user:7` the part before the colon comes again, and is no neighbour. */
export function tightColons(sample: Sample): Syntax | undefined {
  const lists = listsOf(sample, splitAtColon);
  if (!lists || !sample.top.lines.some((line) => /:\S/.test(line))) return undefined;
  const lengths = new Set(lists.map(({ length }) => length));
  if (reachesAHead(lists)) return offer(sample, 'marks', splitAtColon);
  if (!headsDiffer(lists) && lengths.has(3)) return undefined;
  return offer(sample, lengths.size === 1 && lengths.has(3) ? 'plausible' : 'marks', splitAtColon);
}
