import { describeSettings } from '../../algorithms/settings';
import { bareFigure } from '../../figures/panels';
import { placeScene } from '../../figures/placed-scene';
import { sceneDrawing } from '../../figures/scene-drawing';
import { toSvg } from '../../figures/svg';
import { toWorksheetHtml } from '../../figures/worksheet';
import type { Positions } from '../../graph/positions';
import { stageTitle } from '../../steps/metrics';
import type { Scene } from '../../steps/scene-types';
import type { RunState, State } from '../../store/state';

/** With no colour or emphasis that would give an answer away. */
function plainPicture(scene: Scene, positions: Positions, keepsEdges: boolean): string {
  const nodes = scene.nodes.map(({ id, index, label, badges }) => ({
    ...{ id, index, label },
    badges: keepsEdges ? badges?.map(({ text }) => ({ text, changed: false })) : undefined,
  }));
  const edges = scene.edges
    .filter(({ kind }) => keepsEdges && kind !== 'removed')
    .map((edge) => (edge.kind === 'tree' ? edge : { ...edge, kind: 'pair' as const }));
  return toSvg(bareFigure('The graph', sceneDrawing(placeScene({ ...scene, nodes, edges }, positions))));
}

export async function worksheetFor(
  { graph, positions }: State,
  run: RunState,
  stage: number,
): Promise<string> {
  const jobs = await run.ask('export.worksheet', stage);
  const before = await run.ask('run.sceneAfter', { stage: stage - 1 });
  const after = await run.ask('run.sceneAfter', { stage });
  return toWorksheetHtml({
    title: `${describeSettings(run.settings)}: ${graph?.name}, ${stageTitle(run.stages[stage]).toLowerCase()}`,
    pictures: {
      before: plainPicture(before, positions, true),
      blank: plainPicture(before, positions, false),
      after: plainPicture(after, positions, true),
    },
    jobs,
    stops: run.stages[stage].verdict?.stops,
  });
}
