import { GraphBuilder, type Graph } from '../engine/graph/graph';
import { counted, shorten } from '../engine/common/wording';
import type { Evidence } from './arbiter';
import { checkEdgeCount, checkNodeCount, cite } from './faults';
import { FORMAT_NAMES, MARKED_LINES } from './reading';
import type { Alternative, LineMark, Progress, Reading } from './reading';
import type { Layout } from './table/layout';

const MOST_MADE = 8;
const MOST_CELLS = 50;

const short = (text: string): string => shorten(text.slice(0, 1000), 60);

/** One reader's work before the audit: the graph within its limits, what each line made, and the remarks on it. */
export class Draft extends GraphBuilder {
  format: Reading['format'] = 'edges';
  description = '';
  table: Reading['table'];
  plain?: boolean;
  /** The rows that it was made from, if it was read from a table. */
  layout?: Layout;
  /** What spoke for the meaning of its rows, or else for its format. */
  evidence?: Evidence;
  /** The choice that won on a hint or by habit, and the one that came close to it. */
  contest?: { winner?: Alternative; rival?: Alternative };
  /** The number of edges that a line of counts gives. */
  countedEdges?: number;
  /** Set where the words around the ends showed which columns they are. */
  hasWordBetween?: boolean;
  /** Set where the text says that Starfold wrote it. */
  isOwn?: boolean;
  /** The line that is being read, counted from 1, and its fields if they stand in columns. */
  line = 0;
  cells?: string[];
  readonly marks = new Map<number, LineMark>();
  private readonly declared = new Set<number>();
  private readonly repeated: string[] = [];
  private built?: Graph;

  constructor(
    readonly onProgress?: Progress,
    readonly notes = new Set<string>(),
    readonly unread = new Map<string, Alternative[]>(),
  ) {
    super();
  }

  /** A new draft with these remarks, for one of several readers, whose own must go if it loses. */
  fork(): Draft {
    return new Draft(this.onProgress, new Set(this.notes), new Map(this.unread));
  }

  note(sentence: string | undefined): void {
    if (sentence) this.notes.add(sentence);
  }

  /** Tells the audit of something that could hold nodes or edges and was not read so, and of ways to read it. */
  passOver(sentence: string, ...instead: Alternative[]): void {
    this.unread.set(sentence, instead);
  }

  /** A note, which becomes a doubt unless something shows that it was right. */
  noteOrAsk(isSure: boolean, sentence: string, ...instead: Alternative[]): void {
    if (isSure) this.note(sentence);
    else this.passOver(sentence, ...instead);
  }

  /** Says what a line is. A header or a count makes no node or edge of its own. */
  mark(role: LineMark['role'], line = this.line, cells?: string[]): void {
    if (line < 1 || line > MARKED_LINES) return;
    this.marks.set(line, { role, made: [], total: 0, cells: cells?.slice(0, MOST_CELLS).map(short) });
  }

  override addNode(id: string, label?: string): number {
    const index = super.addNode(id, label);
    checkNodeCount(index + 1);
    if (index === this.built?.ids.length) this.built.ids.push(id);
    if (this.isMarking && this.marks.get(this.line)?.role !== 'edge') this.made('node', short(id));
    return index;
  }

  override addEdge(source: string, target: string, undirected = false): void {
    if (this.isMarking) this.made('edge', `${short(source)} ${undirected ? '–' : '→'} ${short(target)}`);
    super.addEdge(source, target, undirected);
  }

  override link(source: number, target: number, undirected: boolean): void {
    checkEdgeCount(this.edgeCount + 1);
    super.link(source, target, undirected);
  }

  /** A node and then its neighbours. An empty cell is none. */
  addList([node, ...neighbours]: string[], undirected = false): void {
    this.addNode(node);
    for (const other of neighbours) if (other !== '') this.addEdge(node, other, undirected);
  }

  addClique(ids: string[]): void {
    checkEdgeCount(this.edgeCount + (ids.length * (ids.length - 1)) / 2, 'The cliques would make');
    ids.forEach((id, at) => ids.slice(at + 1).forEach((other) => this.addEdge(id, other, true)));
  }

  /** Adds a node of a format that lists its nodes apart from its edges. */
  declare(id: string, label?: string): void {
    const { size } = this.declared;
    if (this.declared.add(this.addNode(id, label)).size === size) this.repeated.push(id);
  }

  /** Names what was read, and remarks on where the declared nodes and the edges disagree. */
  as(format: Reading['format'], description = FORMAT_NAMES[format]): this {
    const { declared, repeated } = this;
    const added = declared.size === 0 ? [] : this.graph.ids.filter((_, node) => !declared.has(node));
    const some = (ids: string[], what: string): string =>
      `${counted(ids.length, 'node')} ${what}, such as ${cite(ids[0])}`;
    if (repeated.length > 0) this.note(`${some(repeated, 'had an id already in use')}; each id is one node.`);
    if (added.length > 0) this.passOver(`Added ${some(added, 'that only edges name')}.`);
    return Object.assign(this, { format, description });
  }

  /** Built at its first use, after which only lone nodes may be added. */
  get graph(): Graph {
    return (this.built ??= this.build());
  }

  makeUndirected(): void {
    const { graph } = this;
    if (graph.edges.length > 0) graph.undirected ??= new Uint8Array(graph.edges.length / 2).fill(1);
  }

  get isMarking(): boolean {
    return this.line > 0 && this.line <= MARKED_LINES;
  }

  private made(role: 'edge' | 'node', item: string): void {
    if (this.marks.get(this.line)?.role !== role) this.mark(role, this.line, this.cells);
    const mark = this.marks.get(this.line);
    if (mark && mark.total++ < MOST_MADE) mark.made.push(item);
  }
}
