import type { ComponentProps, ReactElement } from 'react';
import { algorithmNamed } from '../../algorithms';
import type { Cursor } from '../../steps/cursor';
import type { OpenGraph, RunState } from '../../store/state';
import { GraphCanvas } from './GraphCanvas';
import { LensNote } from './LensNote';
import { RunProgress } from './RunStatus';

interface Props extends Pick<ComponentProps<typeof GraphCanvas>, 'scene' | 'onTap' | 'chosen' | 'tools'> {
  graph: OpenGraph;
  run: RunState;
  cursor: Cursor;
}

/** A run at one step, in the way that suits its graph's size. */
export function RunPicture({ run, scene, onTap, chosen, tools }: Props): ReactElement {
  const { directed } = algorithmNamed(run.settings.algorithm);
  return (
    <GraphCanvas {...{ scene, directed, onTap, chosen, tools }}>
      <div className="floating">
        <LensNote lens={scene.lens} />
        <RunProgress run={run} />
      </div>
    </GraphCanvas>
  );
}
