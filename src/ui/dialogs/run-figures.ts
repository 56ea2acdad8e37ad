import { describeSettings } from '../../algorithms/settings';
import type { Stage } from '../../algorithms/run';
import { figureOf, pictureOf, type Panel } from '../../figures/figure';
import type { Figure } from '../../figures/shapes';
import { toSvg } from '../../figures/svg';
import { toWorksheetHtml } from '../../figures/worksheet';
import { InputError } from '../../graph/input-error';
import { counted, formatNumber } from '../../common/wording';
import type { Scene } from '../../steps/scene-types';
import { counterMetrics, stageMetrics, stageTitle, type Metric } from '../../steps/metrics';
import { plainText } from '../../steps/narration';
import type { App } from '../../store/app';
import type { RunState } from '../../store/state';
import { trailOf } from '../step/trail';

const MOST_PANELS = 40;

function titleOf(app: App, { settings }: RunState): string {
  return `${describeSettings(settings)}: ${app.state.getState().graph?.name}`;
}

function sceneAfter(app: App, { ask }: RunState, stage: number): Promise<Scene> {
  return ask('run.sceneAfter', { stage, focus: app.state.getState().focus });
}

function countersText(metrics: Metric[], values: (number | undefined)[]): string {
  return metrics
    .flatMap(({ label, isCounter }, i) =>
      isCounter && values[i] !== undefined ? `${label} ${formatNumber(values[i])}` : [],
    )
    .join(', ');
}

function detailsOf({ jobs }: Stage): string[] {
  const metrics = counterMetrics(jobs);
  const values = metrics.map((metric) => metric.of(jobs));
  return [countersText(metrics, values), `${counted(jobs[jobs.length - 1].pairsOut, 'pair')} out`];
}

export async function figureOfStep(app: App, run: RunState): Promise<Figure | undefined> {
  const { step, positions } = app.state.getState();
  if (!step) return undefined;
  const { scene, sentence, counters, cursor } = step.frame;
  const details = [plainText(sentence)];
  if (cursor.phase !== 'start') details.push(countersText(stageMetrics(run.stages[cursor.stage]), counters));
  return figureOf(
    titleOf(app, run),
    [{ scene, caption: trailOf(run, step.frame).join(' · '), details }],
    positions,
  );
}

export async function figureOfRun(app: App, run: RunState): Promise<Figure> {
  const iterations = [...run.stages.entries()].filter(([, { iteration }]) => iteration);
  if (iterations.length >= MOST_PANELS) {
    throw new InputError(
      `A figure holds up to ${MOST_PANELS} panels, and this run has ${counted(iterations.length, 'iteration')}. Export single steps instead.`,
    );
  }
  const panels: Panel[] = [
    { scene: await sceneAfter(app, run, -1), caption: 'Input', details: [counted(run.edges, 'pair')] },
  ];
  for (const [index, stage] of iterations) {
    panels.push({
      scene: await sceneAfter(app, run, index),
      caption: `After ${stageTitle(stage).toLowerCase()}`,
      details: detailsOf(stage),
    });
  }
  return figureOf(titleOf(app, run), panels, app.state.getState().positions);
}

/** The worksheet for one stage. Its pictures carry no colour or emphasis that would give an answer away. */
export async function worksheetFor(app: App, run: RunState, stage: number): Promise<string> {
  const jobs = await run.ask('export.worksheet', stage);
  const [before, after] = [await sceneAfter(app, run, stage - 1), await sceneAfter(app, run, stage)];
  const draw = (scene: Scene, keepsEdges: boolean): string => {
    const nodes = scene.nodes.map(({ id, index, label, badges }) => ({
      id,
      index,
      label,
      badges: keepsEdges ? badges : undefined,
    }));
    const edges = scene.edges
      .filter(({ kind }) => kind !== 'removed')
      .map((edge) => (edge.kind === 'tree' ? edge : { ...edge, kind: 'pair' as const }));
    const bare = { ...scene, nodes, edges: keepsEdges ? edges : [] };
    return toSvg(pictureOf(bare, app.state.getState().positions));
  };
  return toWorksheetHtml({
    title: `${titleOf(app, run)}, ${stageTitle(run.stages[stage]).toLowerCase()}`,
    pictures: { before: draw(before, true), blank: draw(before, false), after: draw(after, true) },
    jobs,
    stops: run.stages[stage].verdict?.stops,
  });
}
