import { starLayout } from '../drawing/rings';
import type { Point, Positions } from '../graph/positions';
import { pinPositions } from './editing';
import { engine } from './engine';
import { getState, setState } from './state';

export function moveNode(id: string, to: Point): void {
  const positions = new Map(getState().positions).set(id, to);
  pinPositions(positions);
  setState({ positions, placed: true });
}

function arrange(positions: Positions, placed: boolean): void {
  pinPositions(positions);
  setState(({ layout }) => ({ positions, placed, layout: layout + 1 }));
}

export function arrangeAsStars(): void {
  const scene = getState().step?.frame.scene;
  if (scene)
    arrange(
      starLayout(
        scene.nodes.map(({ id }) => id),
        scene.edges,
      ),
      true,
    );
}

export async function resetLayout(): Promise<void> {
  const { graph } = getState();
  if (graph) arrange(await engine().layOutAfresh(graph.source), false);
}
