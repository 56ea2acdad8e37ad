import { cite } from '../faults';
import type { Draft } from '../draft';
import { HEAD_LENGTH, lineCounter, blank, type Line } from '../text/lines';
import type { Step } from './declared';
import { asPairs, isListOfLines } from './edge-literals';
import { groupsIn } from './groups';
import { splitNodeList } from './node-lists';
import { NODE_COUNT, shapeNamedBy } from './roles';
import { statementsIn, type Statement } from './statements';

const VALUE = String.raw`"[^"]*"|'[^']*'|[^\s,:()[\]{}]+`;
const RECORD_ID = new RegExp(String.raw`\b(?:id|key|name)['"]?\s*[:=]\s*(${VALUE})`);
const LOOSE_EDGE = /^[ \t]*([\p{L}\d_]+)[ \t,>-]+([\p{L}\d_]+)[ \t]*$/gmu;
/** A call that is left with arguments once the literals are taken out. */
const CHANGES_EDGES =
  /\b((add|remove|delete)_?(edge|node|path|cycle|star)\w*|edges\.(append|push|extend|remove))(?=\(\w)/i;
const GRAPH_SIZE = /\bGraph(?: \w+)?\((\d+)\)/;

/** Of a program or of mathematics, keeps the literal that holds the edges, and lists the nodes apart. */
export const literals: Step = {
  sign: /(=|<-|[:a-z] )\s*(new [\w<>[\], ]+)?[[({]|=\s*[\w.]+\(|(edge|from|arc|link|graph|parallelize|frame)s? ?\(/i,
  apply(text, draft, declared) {
    const statements = statementsIn(text);
    const edges = edgesAmong(statements, text, draft);
    // Some books call the set of nodes N, S or X.
    const isNodeSet = ({ name, start }: Statement): boolean =>
      edges.length > 0 && /^[NSX]$/.test(name) && text[start] === '{' && start !== edges[0].start;
    const nodes = statements.filter((statement) => statement.role === 'nodes' || isNodeSet(statement));
    if (edges.length === 0 && (nodes.length === 0 || /^\s*\S+ ?:\s*[[({]/m.test(around(text, nodes))))
      return text;

    if (nodes.length > 0) declared.nodes = splitNodeList(nodeLines(text, nodes));
    if (edges.length === 0) return around(text, nodes);
    const unnamed = statements.map((statement) => ({ ...statement, name: '' }));
    const rest = around(text, unnamed);
    const count = new RegExp(NODE_COUNT, 'i').exec(rest) ?? GRAPH_SIZE.exec(rest);
    if (count && !declared.nodes) declared.count ??= Number(count[1] ?? count[2]);
    declared.shape = edges[0].isCall ? 'edges' : (shapeNamedBy(edges[0].name) ?? declared.shape);
    const [{ name }] = edges;
    const list = `the list after ${cite(name.split(/[,.;] /).at(-1) ?? '')}; any caption or code around it`;
    draft.note(
      `The edges were read from ${name ? list : 'the calls that add them; the code around them'} was skipped.`,
    );
    const change = CHANGES_EDGES.exec(rest.replace(/\b(def|void|function|func|fn) +\w+/g, ''))?.[0];
    if (change) draft.passOver(`The code is not run, so what ${cite(change)} does was left out.`);
    passOverLooseEdge(text, rest, statements, draft);

    let end = 0;
    const pieces = edges.map((statement) => {
      const gap = blank(text.slice(end, statement.start));
      ({ end } = statement);
      return `${gap}${asPairs(text.slice(statement.start, end), statement, declared)}${edges.length > 1 ? ',' : ''}`;
    });
    return pieces.join('');
  },
};

/** In the editor it is natural to add `5 6` under `E = {…}`. */
function passOverLooseEdge(text: string, rest: string, statements: Statement[], draft: Draft): void {
  const listed = statements.slice(0, 100).map(({ start, end }) => text.slice(start, end));
  const words = new Set(listed.flatMap((literal) => literal.split(/[^\p{L}\d_]+/u, 1000)));
  const isId = (word: string): boolean => /^\d+$/.test(word) || words.has(word);
  const loose = [...rest.slice(0, HEAD_LENGTH).matchAll(LOOSE_EDGE)].find(([, a, b]) => isId(a) && isId(b));
  const problem =
    'looks like an edge, but stands outside the list and was skipped. Write it inside the brackets.';
  if (loose) draft.passOver(`${cite(loose[0].trim())} ${problem}`);
}

/** The text without the statements. */
function around(text: string, statements: Statement[]): string {
  let from = 0;
  let rest = '';
  for (const { start, end, name } of statements) {
    const before = text.slice(from, start);
    const cut = before.lastIndexOf(name);
    rest += before.slice(0, Math.max(cut, 0)) + blank(text.slice(from + Math.max(cut, 0), end));
    from = end;
  }
  return rest + text.slice(from);
}

/** All the calls that add edges, or else the one literal that is likeliest to hold them. */
function edgesAmong(statements: Statement[], text: string, draft: Draft): Statement[] {
  const calls = statements.filter(({ role, isCall }) => role === 'edges' && isCall);
  const isNested = ({ start, end }: Statement): boolean =>
    /[[({:;]/.test(text.slice(start + 1, end)) || isListOfLines(text.slice(start, end));
  const lists = statements.filter((statement) => !statement.isCall && statement.role !== 'nodes');
  // In an adjacency list each node is a name before a colon.
  const isNode = ({ start }: Statement): boolean => /:\s*$/.test(text.slice(Math.max(start - 9, 0), start));
  const ofNodes = lists.filter((list) => isNode(list) && !/\w{2}/.test(list.role ? list.name : ''));
  if (ofNodes.length > 1 && !statements.some(({ role }) => role === 'nodes')) return [];
  const named = lists.filter((list) => list.role === 'edges' || (list.role && isNested(list)));
  const found = named.length > 0 ? named : lists.filter((list) => isNested(list) && !isNode(list));
  const best = found.find(({ role }) => role === 'edges') ?? found[0];
  if (calls.length > 0)
    return best?.role === 'edges' ? [best, ...calls].sort((a, b) => a.start - b.start) : calls;
  if (found.length > 1)
    draft.passOver(`Of ${found.length} lists that could hold edges, only ${cite(best.name)} was read.`);
  return best ? [best] : [];
}

function nodeLines(text: string, statements: Statement[]): Line[] {
  const lineOf = lineCounter(text);
  const items = statements.map(({ start, end, isCall }): Line => {
    const line = lineOf(start);
    const inside = text.slice(start + 1, end - 1);
    const content = inside.replace(/\s(#|\/\/) .*/g, '').replace(/\s+/g, ' ');
    const range = /range\((?:(\d+), ?)?(\d+)\)/.exec(text.slice(Math.max(start - 5, 0), end));
    if (range) return { line, text: `${range[1] ?? 0}, …, ${Number(range[2]) - 1}` };
    const firstValue = (record: string): string =>
      RECORD_ID.exec(record)?.[1] ?? new RegExp(VALUE).exec(record)?.[0] ?? '';
    if (isCall && text[start] === '(') return { line, text: firstValue(content) };
    const records = /^\s*\w*[[({]/.test(content) ? groupsIn(content, 0, content.length) : [];
    const ids = records.map((record) => firstValue(content.slice(record.start, record.end)));
    return { line, text: ids.length > 0 ? ids.join() : content };
  });
  return items.map((item) => ({ ...item, text: items.length > 1 ? `${item.text},` : item.text }));
}
