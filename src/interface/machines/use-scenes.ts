import { useRef } from 'react';
import { stageAfter } from '../../engine/algorithms/stages';
import type { MachinesScene } from '../../pictures/machines/scene-types';
import { endOfStage, type Cursor } from '../../engine/steps/cursor';
import type { RunState } from '../../state/store/state';
import { useAnswer, useFields, type Answer } from '../common/hooks';

interface Scenes {
  scene: MachinesScene;
  rival?: MachinesScene;
  /** The step of the same run that was shown before this one. */
  before?: MachinesScene;
}

/** Asks for a step on the machines, and in a comparison for the other side's too. */
export function useScenes(run: RunState, cursor: Cursor, rivalRun?: RunState): Answer<Scenes> {
  const { machines, compared } = useFields('machines', 'compared');
  const { id, ask } = run;
  const askRival = rivalRun?.ask;
  // Cursors are made anew at each render, so they are told apart by their content.
  const cursors = JSON.stringify([
    cursor,
    rivalRun && endOfStage(rivalRun.stages, stageAfter(rivalRun.stages, compared)),
  ]);
  const last = useRef<{ id: number; scene: MachinesScene }>(undefined);
  return useAnswer(
    async (signal) => {
      const [own, other]: Cursor[] = JSON.parse(cursors);
      const [scene, rival] = await Promise.all([
        ask('machines.scene', { cursor: own, machines }, { signal }),
        askRival?.('machines.scene', { cursor: other, machines }, { signal }),
      ]);
      signal.throwIfAborted();
      const before = last.current?.id === id ? last.current.scene : undefined;
      last.current = { id, scene };
      return { scene, rival, before };
    },
    [id, ask, askRival, cursors, machines],
  );
}
