import { componentSizes } from '../../engine/analysis/components';
import { Recent } from '../../engine/common/recent';
import type { Work } from '../../engine/common/work';
import type { Size } from '../../pictures/overview/camera';
import { describeGroups, describeSample, type Facts } from '../../pictures/overview/facts';
import type { Fold } from '../../pictures/overview/fold';
import { Folds, type IterationGroups } from '../../pictures/overview/folds';
import type { Layout } from '../../pictures/overview/layout';
import { Painter, type Painting, type View } from '../../pictures/overview/paint';
import { boundsOf, type Bounds } from '../../pictures/overview/points';
import { withinRun, type Cursor } from '../../engine/steps/cursor';
import type { Focus } from '../../engine/steps/scene-types';
import type { RunContext } from '../context';
import { drive } from '../drive';
import type { LiveRun } from '../live-run';
import { sharedOverview } from '../shared-overview';

export interface NodeFacts {
  node: number;
  id: string;
  label?: string;
  leader: string;
  /** The size of the group that it leads itself. */
  followers: number;
}

interface PictureRequest {
  cursor: Cursor;
  view: View;
}

interface Picture {
  painting: Painting;
  facts: Facts;
}

/** An exported picture is drawn as if it filled a panel of this width, whatever its pixels. */
const FIGURE_WIDTH = 800;
/** What a run may keep of its pictures: eight of the largest, or about twenty on a projector. */
const PICTURE_BYTES = 32e6;

const foldsOf = ({ stepper }: LiveRun): Folds => new Folds(stepper);
/** Each moment's last picture, with the view that it was drawn for. */
const keptPictures = (): Recent<string, Picture & { view: string }> =>
  new Recent(PICTURE_BYTES, ({ painting }) => painting.pixels.byteLength);

function foldAt({ run, signal }: RunContext, cursor: Cursor): Promise<Fold> {
  return run.answer(() => run.keep(foldsOf).at(cursor), signal);
}

function* withLeaders(painter: Painter): Work<Painting> {
  const painting = yield* painter.paint();
  painter.stampLeaders();
  return painting;
}

/** Starts the layout, or joins the one under way. Undefined if it is cancelled. */
export function layout(context: RunContext): Promise<Layout | undefined> {
  return sharedOverview(context).layOut(context.report);
}

export function cancelLayout(context: RunContext): void {
  sharedOverview(context).cancelLayout();
}

export async function facts(context: RunContext, cursor: Cursor): Promise<Facts> {
  const kept = context.run.keep(keptPictures).get(keyOf(cursor));
  if (kept) return kept.facts;
  const hues = await sharedOverview(context).hues();
  return context.run.keep(foldsOf).factsOf(await foldAt(context, cursor), hues);
}

function keyOf({ stage, job, phase }: Cursor): string {
  return [stage, job, phase].join();
}

async function draw(
  context: RunContext,
  { cursor, view }: PictureRequest,
  isUrgent: boolean,
): Promise<Picture> {
  const { run, signal } = context;
  const [key, viewKey] = [keyOf(withinRun(cursor, run.stepper.run.stages)), JSON.stringify(view)];
  const kept = run.keep(keptPictures).get(key);
  if (kept?.view === viewKey) return kept;
  const { layout, hues } = await sharedOverview(context).ready();
  const fold = await foldAt(context, cursor);
  const painting = await drive(new Painter(fold, layout, hues, view).paint(), signal, { isUrgent });
  return run
    .keep(keptPictures)
    .set(key, { painting, facts: run.keep(foldsOf).factsOf(fold, hues), view: viewKey });
}

/** A step's pairs and nodes, with its figures. The page draws the leaders itself. */
export function picture(context: RunContext, request: PictureRequest): Promise<Picture> {
  return draw(context, request, true);
}

/** While the user looks at one iteration, makes the frame and the picture of one that they may ask for soon. */
export async function prepare(context: RunContext, request: PictureRequest): Promise<void> {
  const { run, signal } = context;
  if (!run.stepper.history.peek(request.cursor.stage)) return;
  await run.answer((stepper) => stepper.frame(request.cursor), signal);
  await draw(context, request, false);
}

/** Undefined if it would mean running the algorithm again. `stage` is -1 for the input. */
export async function thumbnail(
  context: RunContext,
  { stage, view }: { stage: number; view: View },
): Promise<Painting | undefined> {
  const { run, signal } = context;
  const shared = sharedOverview(context);
  const { layout, hues } = await shared.ready();
  return shared.inTurn(async () => {
    signal.throwIfAborted();
    const fold = run.keep(foldsOf).peek(stage);
    return fold && drive(withLeaders(new Painter(fold, layout, hues, view)), signal);
  });
}

/** A whole picture on white for a figure, with the leaders and the step's key drawn in. */
export async function figure(
  context: RunContext,
  { cursor, width, height }: Size & { cursor: Cursor },
): Promise<Painting & { caption: string }> {
  const { run, signal } = context;
  const shared = sharedOverview(context);
  void shared.layOut(context.report).catch(() => {});
  const { layout, hues } = await shared.ready();
  const fold = await foldAt(context, cursor);
  const density = Math.max(1, width / FIGURE_WIDTH);
  const painter = new Painter(fold, layout, hues, { width, height, theme: 'light', density });
  const painting = await drive(withLeaders(painter), signal);
  if (cursor.phase === 'reduce') {
    const { reduce } = await run.answer((stepper) => stepper.placeOf(cursor), signal);
    if (reduce) painter.stampKey(reduce.key);
  }
  const sentences = [describeGroups(run.keep(foldsOf).factsOf(fold, hues)), describeSample(painting)];
  context.transfer(painting.pixels.buffer);
  return { ...painting, caption: sentences.filter(Boolean).join('. ') };
}

export async function node(
  context: RunContext,
  { cursor, node }: { cursor: Cursor; node: number },
): Promise<NodeFacts> {
  const { ids, labels } = context.run.stepper.run.graph;
  const { leaders } = (await foldAt(context, cursor)).groups;
  const followers = componentSizes(leaders)[node];
  return { node, id: ids[node], label: labels?.[node], leader: ids[leaders[node]], followers };
}

/** Where a node, or its component, lies. */
export async function locate(context: RunContext, { kind, id }: Focus): Promise<Bounds | undefined> {
  const { run, reference } = context.run.stepper;
  const { components } = reference;
  const found = run.graph.ids.indexOf(id);
  if (found < 0) return undefined;
  const { layout } = await sharedOverview(context).ready();
  return boundsOf(layout.points, (other) =>
    kind === 'node' ? other === found : components[other] === components[found],
  );
}

export async function groupsByIteration(context: RunContext): Promise<IterationGroups[]> {
  const { run, signal } = context;
  const hues = await sharedOverview(context).hues();
  return run.answer(() => run.keep(foldsOf).byIteration(hues), signal);
}
