import type { Draft } from '../draft';
import { checkEdgeCount, checkNesting } from '../faults';
import { Scanner } from './scanner';

const BLANK = /\s+|(?:#|\/\/).*|\/\*[^]*?\*\//y;
const keyword = (words: string): RegExp => new RegExp(String.raw`(?:${words})(?![\w\x80-\uffff])`, 'iy');
const HEAD = keyword(String.raw`(?:strict\s+)?(?:di)?graph`);
const DEFAULTS = keyword('graph|node|edge');
const SUBGRAPH = keyword('subgraph');
const BARE_ID = /(?:-?(?:\d+\.?\d*|\.\d+))(?![\w.])|(?:(?!\s)[\w\x80-\uffff])+/y;
const QUOTED_ID = /"[^"\\]*(?:\\[^][^"\\]*)*"/y;
const LINK = /--|->/y;

export function readDot(text: string, draft: Draft): Draft {
  const scanner: Scanner = new Scanner(text, 'DOT', BLANK, draft);
  /** A subgraph that is opened again keeps its members. */
  const subgraphs = new Map<string, Set<string>>();
  const readId = (): string => takeId(scanner) ?? scanner.expected('an id');

  /** @param members Gathers the nodes named inside, for a subgraph that is an edge's end. */
  function readBlock(depth: number, members?: Set<string>): void {
    checkNesting(depth, 'DOT');
    if (!scanner.skip('{')) scanner.expected('"{"');
    while (!scanner.skip('}')) {
      const start = scanner.offset;
      if (scanner.skip(';')) continue;
      if (scanner.take(DEFAULTS)) readLabel();
      else if (takeId(scanner) !== undefined && scanner.skip('=')) readId();
      else readStatement(start, depth, members);
    }
  }

  function readStatement(start: number, depth: number, members?: Set<string>): void {
    scanner.moveTo(start);
    let sources = readEnd(depth, members);
    let isNodes = !sources.isSubgraph;
    for (let link = scanner.take(LINK); link; link = scanner.take(LINK)) {
      const targets = readEnd(depth, members);
      checkEdgeCount(draft.edgeCount + sources.nodes.size * targets.nodes.size, 'The subgraphs would make');
      for (const source of sources.nodes)
        for (const target of targets.nodes) draft.addEdge(source, target, link === '--');
      [sources, isNodes] = [targets, false];
    }
    const label = readLabel()
      ?.replace(/\\[nlr]/g, ' ')
      .trim();
    for (const id of isNodes ? sources.nodes : []) draft.addNode(id, label?.split('\\N').join(id));
  }

  /** The nodes at one end of an edge: a list of them, or a subgraph's. */
  function readEnd(depth: number, members?: Set<string>): { nodes: Set<string>; isSubgraph: boolean } {
    const isSubgraph = scanner.sees('{') || scanner.take(SUBGRAPH) !== undefined;
    const name = isSubgraph ? takeId(scanner) : undefined;
    const nodes = (name !== undefined && subgraphs.get(name)) || new Set<string>();
    if (name !== undefined) subgraphs.set(name, nodes);
    if (isSubgraph && (name === undefined || scanner.sees('{'))) readBlock(depth + 1, nodes);
    for (let more = !isSubgraph; more; more = scanner.skip(',')) {
      const id = readId();
      draft.addNode(id);
      nodes.add(id);
      while (scanner.skip(':')) readId();
    }
    if (members !== nodes) for (const id of nodes) members?.add(id);
    return { nodes, isSubgraph };
  }

  /** Reads the attributes, and gives the label if there is one. */
  function readLabel(): string | undefined {
    let label: string | undefined;
    while (scanner.skip('[')) {
      while (!scanner.skip(']')) {
        if (scanner.skip(',') || scanner.skip(';')) continue;
        const key = readId();
        if (!scanner.skip('=')) continue;
        const [isHtml, value] = [scanner.sees('<'), readId()];
        if (key === 'label') label = isHtml ? value.replace(/<[^<>]*>/g, ' ').replace(/\s+/g, ' ') : value;
      }
    }
    return label;
  }

  if (!scanner.take(HEAD)) scanner.expected('"graph" or "digraph"');
  takeId(scanner);
  readBlock(1);
  scanner.skip(';');
  if (scanner.take(HEAD)) draft.passOver('The file has more than one graph; only the first was read.');
  else if (!scanner.done) scanner.expected('nothing more');
  return draft.as('dot');
}

function takeId(scanner: Scanner): string | undefined {
  const { text, offset } = scanner;
  for (let at = offset, depth = 0; scanner.sees('<'); at++) {
    if (at === text.length) scanner.fail('opens a "<" that is not closed.');
    depth += text[at] === '<' ? 1 : text[at] === '>' ? -1 : 0;
    if (depth > 0) continue;
    scanner.moveTo(at + 1);
    return text.slice(offset + 1, at);
  }
  if (!scanner.sees('"')) return scanner.take(BARE_ID);
  const unescape = (whole: string, next: string): string =>
    next === '"' ? next : /[\r\n]/.test(next) ? '' : whole;
  let id = '';
  do {
    const quoted = scanner.take(QUOTED_ID) ?? scanner.fail('opens a quote that is not closed.');
    id += quoted.slice(1, -1).replace(/\\(\r\n|[^])/g, unescape);
  } while (scanner.skip('+'));
  return id;
}
