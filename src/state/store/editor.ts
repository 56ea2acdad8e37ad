import { Latest, sleep } from '../../engine/common/abort';
import { isRewrite } from '../../engine/common/rewrite';
import { recorded, startingAt, travelled } from '../../engine/common/undo-history';
import { formatNumber } from '../../engine/common/wording';
import type { ReadAs } from '../../reading/reading';
import type { Edit } from '../../engine/graph/edits';
import { InputError } from '../../engine/graph/input-error';
import type { Positions } from '../../engine/graph/positions';
import { newId } from '../saved/item';
import { readAsAfterEdit } from '../saved/read-as';
import type { Version } from '../saved/session';
import { START } from '../../engine/steps/cursor';
import { OF_LAST_GRAPH, type Document, type OpenRequest } from './document';
import type { Notices } from './notices';
import { isAhead } from './snapshot';
import { freeName, withTitle, type Draft, type Store } from './state';
import type { Stepping } from './stepping';
import { isEditing } from './subject';

const DRAFT_NAME = 'Your graph';
const MOST_EDITED = 20_000;
const TYPING_PAUSE_MS = 200;
/** Keys pressed within this time of each other are undone together. */
const BURST_MS = 1000;

const BLANK: Version = { text: '', positions: new Map() };

/** Owns the text that is being edited and its undo history, and keeps the open graph in step with it. */
export class Editor {
  private typedAt = -Infinity;
  private readonly pause = new Latest();
  private readonly application = new Latest();
  /** Settles once the graph has caught up with every change so far. */
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly store: Store,
    private readonly document: Document,
    private readonly stepping: Stepping,
    private readonly notices: Notices,
  ) {}

  toggle = (): void => {
    if (isEditing(this.store.getState()))
      return void this.inTurn(() => {
        this.store.setState({ editing: false });
        this.sayIfAhead();
      });
    this.store.setState({ view: 'step', report: undefined, awaited: undefined });
    this.stepping.goTo(START);
    this.resume().catch(this.notices.error);
  };

  /** Opens the editor on the present graph, with the text that it last had. */
  async resume(): Promise<void> {
    const state = this.store.getState();
    const { graph, positions, draft } = state;
    if (!graph) return;
    const { source } = graph;
    if (draft && !draft.isUntouched) {
      this.store.setState({ editing: true, playing: false });
      if (isAhead(state) && !draft.fault) await this.inTurn(() => this.apply(this.application.begin()));
    } else if (Math.max(graph.nodes, graph.edges) > MOST_EDITED) {
      const action = { label: 'Start a new graph', run: this.newGraph };
      this.notices.info(`The editor takes up to ${formatNumber(MOST_EDITED)} edges.`, action);
    } else if ('text' in source) {
      this.begin({ text: source.text, readAs: source.readAs, positions });
    } else {
      const remark = graph.hasLabels
        ? 'An edge list has no labels, so editing will leave them out.'
        : undefined;
      this.begin({ text: await graph.ask('export.edgeList', undefined), positions }, remark);
    }
  }

  /** With the editor closed, nothing else shows that the picture is not the text's. */
  sayIfAhead(): void {
    if (isAhead(this.store.getState()))
      this.notices.info('Your text is kept, but it has a fault. The graph is as it was before the fault.', {
        label: 'Mend it',
        run: this.toggle,
      });
  }

  newGraph = (): void => {
    const title = freeName(this.store.getState(), DRAFT_NAME);
    const along = { ...OF_LAST_GRAPH, notice: undefined, view: 'step' as const };
    this.document
      .open({ source: { name: DRAFT_NAME, text: '' }, title, along })
      .then((outcome) => outcome === 'opened' && this.begin(BLANK), this.notices.error);
  };

  type = (text: string): void => {
    const { present } = this;
    // How to read one text says nothing of another that replaces it.
    const isOther = isRewrite(present.text, text);
    const readAs = isOther ? undefined : readAsAfterEdit(present.readAs, present.text, text);
    this.record({ ...present, text, readAs }, !isOther && performance.now() - this.typedAt <= BURST_MS);
    this.typedAt = performance.now();
    const signal = this.application.begin();
    const paused = sleep(TYPING_PAUSE_MS, this.pause.begin(signal)).catch(() => {});
    this.turn = Promise.all([this.turn, paused.then(() => this.apply(signal))]).then(() => {});
  };

  /** Reads the text in another way, now and after later keys. It rejects with what that reading refuses. */
  async readAs(readAs: ReadAs): Promise<void> {
    await this.inTurn(() => this.change({ ...this.present, readAs }));
    const fault = this.store.getState().draft?.fault;
    if (fault) throw fault;
  }

  /** Makes a change on the canvas. `plan` gets the nodes' positions, which it may alter, when its turn comes. */
  draw(plan: (positions: Positions) => Edit): void {
    void this.inTurn(async () => {
      const { draft, positions: before, graph } = this.store.getState();
      if (!draft || !graph) return;
      const typed = draft.edits.present.text;
      if (draft.fault)
        throw new InputError('Mend the marked lines first, so that drawing does not overwrite them.');
      if (before.size < graph.nodes)
        throw new InputError('This graph is too large to change on the canvas. Edit its text.');
      const positions = new Map(before);
      const [plain, text] = await Promise.all(
        [undefined, plan(positions)].map((edit) => graph.ask('export.edgeList', edit)),
      );
      // Keys that came meanwhile are the later wish.
      if (this.present.text !== typed) return;
      const losesText = /[^\p{L}\p{N}\s]/u.test(typed) && typed !== plain;
      const remark = losesText
        ? 'The text was rewritten as a plain edge list. Undo brings yours back.'
        : undefined;
      this.pin(before);
      await this.change({ text, positions }, true, remark);
    });
  }

  undo = (): void => this.travel('undo');

  redo = (): void => this.travel('redo');

  clear = (): void => void this.inTurn(() => this.change(BLANK));

  /** Later typing leaves the nodes where the user has put them. */
  pin(positions: Positions): void {
    const { draft } = this.store.getState();
    if (draft) this.update({ edits: { ...draft.edits, present: { ...draft.edits.present, positions } } });
  }

  private get present(): Version {
    return this.store.getState().draft?.edits.present ?? BLANK;
  }

  private begin(version: Version, remark?: string): void {
    this.application.abort();
    this.typedAt = -Infinity;
    const draft = { edits: startingAt(version), remark, isUntouched: true };
    this.store.setState({ draft, editing: true, playing: false });
  }

  private travel(way: 'undo' | 'redo'): void {
    void this.inTurn(() => {
      const { draft } = this.store.getState();
      const edits = draft && travelled(draft.edits, way);
      if (!edits) return undefined;
      this.update({ edits, remark: undefined });
      this.typedAt = -Infinity;
      return this.apply(this.application.begin(), true);
    });
  }

  private change(version: Version, keepsViewport = false, remark?: string): Promise<void> {
    this.record(version, false, remark);
    this.typedAt = -Infinity;
    return this.apply(this.application.begin(), keepsViewport);
  }

  /** The first change to an example or a file makes a new item, and leaves the original as it is. */
  private record(version: Version, joinsLast: boolean, remark?: string): void {
    const state = this.store.getState();
    const { draft, graph } = state;
    if (!draft || !graph) return;
    const edits = joinsLast ? { ...draft.edits, present: version } : recorded(draft.edits, version);
    this.store.setState({
      draft: { edits, remark, fault: draft.fault },
      graph: !draft.isUntouched
        ? graph
        : 'text' in graph.source
          ? withTitle(graph, graph.name)
          : { ...withTitle(graph, freeName(state, `${graph.name}, edited`)), handle: newId() },
    });
  }

  /** Runs changes one after another, each on the graph that the last one made. */
  private inTurn(change: () => unknown): Promise<unknown> {
    this.pause.abort();
    return (this.turn = this.turn.then(change).catch(this.notices.error));
  }

  /** Never cancels a file that is opening: it waits, and goes on only if the draft is still open. */
  private async apply(signal: AbortSignal, keepsViewport = false): Promise<void> {
    const handle = this.store.getState().graph?.handle;
    const request = (): OpenRequest | undefined => {
      const { text, positions, readAs } = this.present;
      const { graph, draft } = this.store.getState();
      if (!draft || draft.isUntouched || graph?.handle !== handle) return undefined;
      const source = { name: DRAFT_NAME, text, readAs };
      const placed = positions.size > 0 ? positions : undefined;
      return { source, positions: placed, follows: 'edit', keepsViewport };
    };
    try {
      let outcome = 'overtaken';
      while (outcome === 'overtaken') outcome = await this.document.openWhenIdle(request, signal);
      if (outcome === 'opened') this.update({ fault: undefined });
    } catch (error) {
      const fault =
        error instanceof InputError ? error : new InputError((await this.notices.explain(error)).text);
      if (!signal.aborted) this.update({ fault });
    }
  }

  private update(change: Partial<Draft>): void {
    const { draft } = this.store.getState();
    if (draft) this.store.setState({ draft: { ...draft, ...change } });
  }
}
