import type { ReadAs } from '../formats/reading';
import { freeId, type Edit } from '../graph/edits';
import { InputError } from '../graph/input-error';
import type { Point, Positions } from '../graph/positions';
import { seededDraw, shuffled } from '../graph/random';
import { formatNumber, shorten } from '../common/wording';
import { START } from '../steps/cursor';
import { engine } from './engine';
import { messageOf, showError, showInfo } from './notices';
import { open } from './opening';
import { getState, setState, type Editor } from './state';
import { goTo } from './stepping';

const DRAFT_NAME = 'Your graph';

const MOST_EDITED = 20_000;
const TYPING_PAUSE_MS = 200;
/** Keys pressed within this time of each other are undone together. */
const BURST_MS = 1000;
const MOST_UNDONE = 200;

interface Version {
  text: string;
  /** The nodes that stay where they are. Typed nodes are placed afresh at each key, until one is drawn or dragged. */
  positions: Positions;
  readAs?: ReadAs;
}

let present: Version = { text: '', positions: new Map() };
let past: Version[] = [];
let future: Version[] = [];
let typedAt = 0;
let typing: ReturnType<typeof setTimeout> | undefined;
let applying: Promise<void> = Promise.resolve();

function updateEditor(change: Partial<Editor>): void {
  const { editor } = getState();
  if (editor)
    setState({ editor: { ...editor, canUndo: past.length > 0, canRedo: future.length > 0, ...change } });
}

async function apply(keepsViewport = false): Promise<void> {
  clearTimeout(typing);
  typing = undefined;
  if (!getState().editor) return;
  const { text, positions, readAs } = present;
  const source = { name: DRAFT_NAME, text, readAs };
  try {
    const along = { drafting: true };
    if (await open({ source, positions: positions.size > 0 ? positions : undefined, keepsViewport, along }))
      updateEditor({ fault: undefined });
  } catch (error) {
    updateEditor({ fault: error instanceof InputError ? error : new InputError(messageOf(error)) });
  }
}

function record(version: Version): void {
  past = [...past.slice(1 - MOST_UNDONE), present];
  future = [];
  present = version;
  typedAt = 0;
}

/** Runs changes one after another, each on the graph that the last one made. */
function inTurn(change: () => Promise<void>): void {
  if (typing) applying = apply();
  applying = applying.then(change).catch(showError);
}

export function type(text: string): void {
  if (performance.now() - typedAt > BURST_MS) record(present);
  typedAt = performance.now();
  present = { ...present, text };
  updateEditor({ text, remark: undefined });
  clearTimeout(typing);
  typing = setTimeout(() => (applying = apply()), TYPING_PAUSE_MS);
}

/** Makes a change on the canvas. `plan` gets the nodes' positions, which it may alter, when its turn comes. */
function draw(plan: (positions: Positions) => Edit): void {
  inTurn(async () => {
    const { editor, positions: before, graph } = getState();
    if (!editor || !graph) return;
    if (editor.fault)
      throw new InputError('Mend the marked lines first, so that drawing does not overwrite them.');
    if (before.size < graph.nodes)
      throw new InputError('This graph is too large to change on the canvas. Edit its text.');
    const positions = new Map(before);
    const [plain, text] = await Promise.all([engine().edgeList(), engine().edgeList(plan(positions))]);
    const losesText = /[^\p{L}\p{N}\s]/u.test(editor.text) && editor.text !== plain;
    present = { ...present, positions: before };
    record({ text, positions });
    updateEditor({
      text,
      remark: losesText ? 'The text was rewritten as a plain edge list. Undo brings yours back.' : undefined,
    });
    await apply(true);
  });
}

function renaming(renames: Map<string, string>, positions: Positions): Edit {
  const moved = [...positions].map(([id, at]) => [renames.get(id) ?? id, at] as const);
  positions.clear();
  for (const [id, at] of moved) positions.set(id, at);
  return { rename: renames };
}

export function addNode(at: Point): void {
  draw((positions) => {
    const id = freeId([...positions.keys()]);
    positions.set(id, at);
    return { add: id };
  });
}

export function editGraph(edit: Edit): void {
  draw(() => edit);
}

export function renameNode(id: string, to: string): void {
  draw((positions) => {
    if (positions.has(to)) throw new InputError(`There is a node ${shorten(to, 24)} already.`);
    return renaming(new Map([[id, to]]), positions);
  });
}

export function shuffleIds(): void {
  draw((positions) => {
    const ids = [...positions.keys()];
    const dealt = shuffled(ids, seededDraw(Math.random()));
    return renaming(new Map(ids.map((id, i) => [id, dealt[i]])), positions);
  });
}

function travel(from: Version[], to: Version[]): Promise<void> {
  const version = from.pop();
  if (!version) return Promise.resolve();
  to.push(present);
  present = version;
  typedAt = 0;
  updateEditor({ text: version.text, remark: undefined });
  return apply(true);
}

export function undo(): void {
  inTurn(() => travel(past, future));
}

export function redo(): void {
  inTurn(() => travel(future, past));
}

export function clearGraph(): void {
  inTurn(() => {
    record({ text: '', positions: new Map() });
    updateEditor({ text: '', remark: undefined });
    return apply();
  });
}

/** Later typing leaves the nodes where the user has put them. */
export function pinPositions(positions: Positions): void {
  present = { ...present, positions };
}

function begin(version: Version, remark?: string): void {
  [present, past, future, typedAt] = [version, [], [], 0];
  const editor = { text: version.text, remark, canUndo: false, canRedo: false };
  setState({ editor, view: 'step', playing: false });
}

export function newGraph(): void {
  begin({ text: '', positions: new Map() });
  // An empty graph is no draft yet, so the last one stays until something is drawn.
  const source = { name: DRAFT_NAME, text: '' };
  applying = open({ source, along: { drafting: false, notice: undefined } }).then(() => {}, showError);
}

/** Opens the editor on the present graph. `typed` is text that was ahead of the graph when it was saved. */
export async function resumeEditor(typed?: string): Promise<void> {
  const { graph, positions } = getState();
  if (!graph) return;
  const { source } = graph;
  if ('text' in source && source.name === DRAFT_NAME) {
    begin({ text: source.text, readAs: source.readAs, positions });
    if (typed !== undefined && typed !== source.text) type(typed);
  } else if (Math.max(graph.nodes, graph.edges) > MOST_EDITED) {
    showInfo(`The editor takes up to ${formatNumber(MOST_EDITED)} edges.`, {
      label: 'Start a new graph',
      run: newGraph,
    });
  } else {
    const remark = graph.hasLabels
      ? 'An edge list has no labels, so editing will leave them out.'
      : undefined;
    begin({ text: await engine().edgeList(), positions }, remark);
  }
}

export function toggleEditor(): void {
  const { editor, view } = getState();
  if (editor && view !== 'step') return setState({ view: 'step' });
  if (editor) return inTurn(async () => setState({ editor: undefined }));
  goTo(START);
  resumeEditor().catch(showError);
}
