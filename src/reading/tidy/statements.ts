import { groupsIn, type Group } from './groups';
import { roleOf, type Role } from './roles';

/** A literal, with the name that it is given. */
export interface Statement extends Group {
  name: string;
  role?: Role;
  /** Set for the arguments of a call that adds to a graph: `add_edge(1, 2)`. */
  isCall?: boolean;
}

const CALLEE = String.raw`(?:new [\w<>[\], ]+|[\w.]+(?=\($))?`;
const NAMED = new RegExp(
  String.raw`^(.*?)(=|<-|:|\b(?:is|are|set|edges|vertices|nodes)\b)\s*${CALLEE}\s*[[({]$`,
  'i',
);
const ADDING =
  /(?:\b(?:add|insert)_?(?:weighted_|undirected_?|directed_?)?(edge|node|vertex)(s_from|s)?|^\s*(edge|arc|link|node|vertex))\s*\($/i;
const PASSING = /\b(parallelize|createDataFrame|(?:Di|Multi)?Graph|from_edgelist)\($/;
const HOLDS_STATEMENTS =
  /\b(?:add|insert)_?\w*(?:edge|node)\w*\s*\(|\b(?:edges|links)['"]?\s*:\s*[[{]|=\s*(?:new [\w[\]]+\s*)?[[{]/i;
const CONSTANTS = /^\(\s*(-?\d+|'[^']*'|"[^"]*")\s*(,\s*(-?\d+|'[^']*'|"[^"]*")\s*)?[,)]/;
const NEXT_IN_ROW = /^[\s,;]*(and\s+)?$/;
const LONGEST_NAME = 200;
const DEEPEST = 5;

/** The literals of a program or of mathematics that are given a name, or passed to a graph. */
export function statementsIn(text: string, from = 0, to = text.length, depth = 0): Statement[] {
  const statements: Statement[] = [];
  const groups = groupsIn(text, from, to);
  let taken = from;
  for (const [at, group] of groups.entries()) {
    // The brackets of a type, as in `int[][]`, hold nothing.
    const start = text.slice(group.start - 1, Math.min(group.end, group.start + 9));
    if (group.start < taken || /^[\w\]]\[\d*\]$/.test(start)) continue;
    const before = text.slice(Math.max(taken, group.start - LONGEST_NAME), group.start + 1);
    const lead = /[^\r\n]*$/.exec(before.replace(/(?<=[=:])\s+(?=.$)/, ' '))?.[0] ?? '';
    const content = text.slice(group.start, group.end);
    const [adding, kind, plural, fact] = ADDING.exec(lead) ?? [];
    const named = NAMED.exec(lead);
    let found: Statement[] = [];
    if (adding && !plural) {
      const role = /node|vertex/i.test(kind ?? fact) ? 'nodes' : 'edges';
      if (fact || CONSTANTS.test(content)) found = [{ ...group, name: '', role, isCall: true }];
    } else if (depth < DEEPEST && HOLDS_STATEMENTS.test(content)) {
      found = statementsIn(text, group.start + 1, group.end - 1, depth + 1);
    } else if (adding || named || PASSING.test(lead)) {
      const name = adding ? `${kind}s` : lead.slice(0, -1).replace(/[=:][^=:]*$/, '');
      found = literalsOf(text, named ? withRowAfter(text, groups, at) : group, name.trim(), Boolean(adding));
    }
    statements.push(...found);
    taken = Math.max(taken, found.at(-1)?.end ?? 0);
  }
  return statements;
}

/** In `E = (1,2), (2,3) and (4,5)` the list has no brackets of its own. */
function withRowAfter(text: string, groups: Group[], at: number): Group {
  let last = at;
  while (groups[last + 1] && NEXT_IN_ROW.test(text.slice(groups[last].end, groups[last + 1].start))) last++;
  return { start: groups[at].start, end: groups[last].end };
}

function literalsOf(text: string, group: Group, name: string, isCall: boolean): Statement[] {
  const content = text.slice(group.start, group.end);
  // `G = (V, E)`, an empty list and a comprehension hold no graph.
  if (/^.\s*(V, ?E)?\s*.$|\sfor\s.{1,60}\sin\s/.test(content)) return [];
  const role = roleOf(name);
  const inner = content[0] === '(' ? groupsIn(text, group.start + 1, group.end - 1) : [];
  const [first, second] = inner.map(({ start }) => text[start]);
  if (!/[\w>]/.test(text[group.start - 1] ?? '')) {
    if (first !== '{' || second !== '{' || inner.length > 2) return [{ ...group, name, role }];
    return inner.map((set, at) => ({ ...set, name: 'VE'[at], role: at === 0 ? 'nodes' : 'edges' }));
  }
  // Of a call such as `parallelize([…], 4)`, the literal is its first list. `List((1, 2))` is itself one.
  if ((first === '[' || first === '{') && !/\w/.test(text[inner[0].start - 1]))
    return [{ ...inner[0], name, role, isCall }];
  const callee = text.slice(Math.max(group.start - 9, 0), group.start);
  const isCollection = /([Ll]ist|Seq|Array|[Ss]et|Vector|[.a-z][Oo]f|range)$/.test(callee);
  const holdsRows = first && inner[0].end - inner[0].start > 4 && content.includes(',');
  return isCollection || holdsRows ? [{ ...group, name, role }] : [];
}
