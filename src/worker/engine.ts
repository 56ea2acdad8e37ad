import { Run } from '../algorithms/run';
import type { Settings } from '../algorithms/settings';
import type { Cost } from '../analysis/cost';
import type { FiguresVerdict } from '../analysis/diagnosis/figures';
import type { Figures } from '../analysis/diagnosis/log';
import type { Diameter } from '../analysis/diameter';
import { edgeCountOf, notesOf } from '../analysis/report';
import type { Edit } from '../graph/edits';
import type { Recipe } from '../graph/generators';
import type { Graph } from '../graph/graph';
import { resolveIdOrder, type IdOrder, type IdOrderChoice } from '../graph/id-order';
import { NO_PAIRS, pairCount } from '../common/pairs';
import type { Positions } from '../graph/positions';
import { rankGraph, type RankedGraph } from '../graph/ranked';
import { findNodes, type FoundNode } from '../graph/search';
import type { OwnFile } from '../saved/own-file';
import type { Session, Source } from '../saved/session';
import type { OutputCheck } from './check';
import { drive } from './drive';
import { LiveRun } from './live-run';
import { load, place, type Loaded } from './open';

export interface Opened extends Pick<Loaded, 'reading'> {
  nodes: number;
  /** As given, with any repeats. */
  edges: number;
  hasLabels: boolean;
  /** In characters. */
  longestId: number;
  /** What `auto` comes to. */
  idOrder: IdOrder;
  positions: Positions;
}

export interface RunFacts {
  settings: Settings;
  idOrder: IdOrder;
  edges: number;
  notes: string[];
}

type OnProgress = (share: number) => void;

/** Names a piece of work, so that the page can cancel it. */
export type Ticket = number;

/** Holds one graph and its runs. The page reaches it through `Connection`, and nothing else in the worker. */
export class Engine {
  readonly runs: Record<Ticket, LiveRun> = {};
  private loaded: Loaded = { graph: { ids: [], edges: NO_PAIRS } };
  private readonly rankings = new Map<IdOrder, RankedGraph>();
  private readonly tasks = new Map<Ticket, AbortController>();

  /** Takes a lock that the browser frees if this worker dies, which is the only way for the page to know. */
  holdLock(name: string): Promise<void> {
    return new Promise((held) => void navigator.locks.request(name, () => new Promise(() => held())));
  }

  async open(source: Source, kept: Positions | undefined, onProgress: OnProgress): Promise<Opened | OwnFile> {
    const loaded = await load(source, onProgress);
    if (!('graph' in loaded)) return loaded;
    this.loaded = loaded;
    const { graph, reading } = loaded;
    return {
      reading,
      nodes: graph.ids.length,
      edges: pairCount(graph.edges),
      hasLabels: graph.labels !== undefined,
      longestId: graph.ids.reduce((longest, { length }) => Math.max(longest, length), 0),
      idOrder: resolveIdOrder(graph.ids, 'auto'),
      positions: await place(graph, source, kept),
    };
  }

  /** Settings that are refused leave the run that they would replace alone. */
  startRun(ticket: Ticket, settings: Settings, replaces: Ticket[]): RunFacts {
    resolveIdOrder(this.graph.ids, settings.idOrder);
    for (const old of replaces) this.cancel(old);
    const run = new Run(this.ranked(settings.idOrder), settings);
    this.runs[ticket] = new LiveRun(run, this.loaded.reading?.notes ?? []);
    return {
      settings: run.settings,
      idOrder: run.graph.idOrder,
      edges: edgeCountOf(run),
      notes: notesOf(run),
    };
  }

  cancel(ticket: Ticket): void {
    this.runs[ticket]?.close();
    Reflect.deleteProperty(this.runs, ticket);
    // The aborted task is kept, since the page may already have sent more work under its ticket.
    this.tasks.get(ticket)?.abort();
  }

  findNodes(query: string): FoundNode[] {
    return findNodes(this.graph, query);
  }

  layOutAfresh(source: Source): Promise<Positions> {
    return place(this.graph, source);
  }

  /** The graph as an edge list, after an edit if one is given. */
  async edgeList(edit?: Edit): Promise<string> {
    const [{ writeEdgeList }, { applyEdit }] = await Promise.all([
      import('../formats/write'),
      import('../graph/edits'),
    ]);
    return writeEdgeList(edit ? applyEdit(this.graph, edit) : this.graph);
  }

  async sessionFile(session: Session): Promise<Blob> {
    const { toJson } = await import('../saved/session-json');
    return new Blob([JSON.stringify(await toJson(session))]);
  }

  /** What a run takes on the open graph, or on a generated one. */
  async cost(ticket: Ticket, settings: Settings, recipe?: Recipe): Promise<Cost> {
    const signal = this.signalOf(ticket);
    const [{ measureCost }, { generate }] = await Promise.all([
      import('../analysis/cost'),
      import('../graph/generators'),
    ]);
    const graph = recipe ? rankGraph(generate(recipe), settings.idOrder) : this.ranked(settings.idOrder);
    return drive(measureCost(graph, settings), signal);
  }

  async diameter(ticket: Ticket, idOrder: IdOrderChoice): Promise<Diameter> {
    const signal = this.signalOf(ticket);
    const { diameterOf } = await import('../analysis/diameter');
    return drive(diameterOf(this.ranked(idOrder)), signal);
  }

  async checkFigures(ticket: Ticket, figures: Figures, onProgress: OnProgress): Promise<FiguresVerdict> {
    const signal = this.signalOf(ticket);
    const { diagnoseFigures } = await import('./check');
    return drive(diagnoseFigures(this.graph, figures, onProgress), signal);
  }

  async checkOutput(ticket: Ticket, files: File[], idOrder: IdOrderChoice): Promise<OutputCheck> {
    const signal = this.signalOf(ticket);
    return (await import('./check')).checkOutput(this.ranked(idOrder), files, signal);
  }

  async textOf(file: Blob): Promise<string> {
    return (await import('./check')).textOf(file);
  }

  private get graph(): Graph {
    return this.loaded.graph;
  }

  private ranked(choice: IdOrderChoice): RankedGraph {
    const order = resolveIdOrder(this.graph.ids, choice);
    const ranked = this.rankings.get(order) ?? rankGraph(this.graph, order);
    this.rankings.set(order, ranked);
    return ranked;
  }

  private signalOf(ticket: Ticket): AbortSignal {
    const task = this.tasks.get(ticket) ?? new AbortController();
    this.tasks.set(ticket, task);
    return task.signal;
  }
}
