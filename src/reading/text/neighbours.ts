import { isInteger } from '../table/cells';
import { namesNeighbours } from '../table/column-names';
import { ADJACENCY } from '../table/lists';
import { splitLine, type Split } from './split';
import { outline, scanLines, type Sample, type Syntax } from './syntax';

/** Where a line's node ends and its neighbours start. */
const DIVIDERS = { colon: /\s?:(?:\s|$)|(?<=^\s?\d{1,30}):/, tab: /\t/, space: /(?<=\S) /, comma: /,/ };
type Divider = keyof typeof DIVIDERS;

/** An adjacency list that sets each node off from its neighbours: `id: a b c` or `id<TAB>a,b,c`. */
export function neighbours(sample: Sample): Syntax | undefined {
  const { top, wanted } = sample;
  const isAsked = wanted === 'adjacency' || wanted === 'cliques';
  const divider = wanted === 'edges' ? undefined : findDivider(top.lines, isAsked);
  if (!divider) return undefined;
  const parts = top.lines.map((line) => divide(line, divider));
  const lists = parts.map(([, list]) => outline(unwrap(list)));
  const separator = [',', ';'].find((mark) => lists.some((list) => list.includes(mark))) ?? ' ';
  const split = (line: string): Split => {
    const [head, list] = divide(line, divider);
    const node = splitLine(head, { separator: '\n', quote: '"' });
    const bare = unwrap(list);
    const quote = bare.startsWith("'") && bare.endsWith("'") ? "'" : '"';
    const rest = splitLine(bare, { separator: /^[-\d\s]+$/.test(bare) ? ' ' : separator, quote });
    return { ...rest, fields: [node.fields[0], ...rest.fields], fault: node.fault ?? rest.fault };
  };

  const rows = top.lines.map((line) => split(line).fields);
  const nodes = new Set(rows.map(([node]) => node));
  const linked = rows.some((fields) => fields.slice(1).some((id) => nodes.has(id) || isInteger(id)));
  return {
    evidence: isAsked || linked || divider !== 'tab' ? 'marks' : 'likely',
    choice: ADJACENCY,
    kind: `${divider}-separated`,
    isPlain: !parts.some(([, list]) => unwrap(list) !== list),
    shape: 'adjacency',
    preamble: top.preamble,
    scan: scanLines(sample, split),
  };
}

/** A list without the quotes of its CSV cell and without its brackets. */
function unwrap(list: string): string {
  return list.replace(/^"([^"]*,[^"]*|\[[^"]*\])"$/, '$1').replace(/^[[({](.*)[\])}]$/, '$1');
}

function divide(line: string, divider: Divider): [node: string, list: string] {
  const from = line.trimStart().startsWith('"') ? Math.max(line.indexOf('"', line.indexOf('"') + 1), 0) : 0;
  const match = DIVIDERS[divider].exec(line.slice(from));
  if (!match) return [line.trim(), ''];
  const at = from + match.index;
  return [line.slice(0, at).trim(), line.slice(at + match[0].length).trim()];
}

function findDivider(lines: string[], wanted: boolean): Divider | undefined {
  if (lines.length === 0) return undefined;
  const outlines = lines.map(outline);
  const compound = outlines.filter((line) => /[\s,;]|:$|^\d+:/.test(line));
  const hasColon = (line: string): boolean => /^[^\t,;|:]+:(\s[^:]*|$)$|^\d+:[\d\s,]*$/.test(line);
  if (compound.length > 0 && compound.slice(compound.length > 2 ? 1 : 0).every(hasColon)) return 'colon';

  const named = (['tab', 'comma'] as const).find((mark) => namesNeighbours(lines[0].split(DIVIDERS[mark])));
  if (named) return named;
  const parts = outlines.map((line) => divide(line, 'tab'));
  const lists = parts.map(([, list]) => list).filter(Boolean);
  if (lists.length > 0 && parts.every(([node, list]) => !node.includes(',') && !list.includes('\t'))) {
    if (lists.some((list) => /,|^\[.*\]$/.test(list))) return 'tab';
    const allTabbed = parts.every(([node]) => !node.includes(' '));
    const spacedIntegers =
      lists.every((list) => /^[\d ]+$/.test(list)) && parts.every(([node]) => isInteger(node));
    if (allTabbed && lists.some((list) => list.includes(' ')) && (wanted || spacedIntegers)) return 'tab';
  }
  const spacedLists = outlines.every((line) => /^\d+( +\d+(, ?\d+)*)?$/.test(line));
  return spacedLists && outlines.some((line) => line.includes(',')) ? 'space' : undefined;
}
