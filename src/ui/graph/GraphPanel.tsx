import { Asterisk, Undo } from 'lucide-react';
import { lazy, Suspense, type ReactElement } from 'react';
import { algorithmNamed } from '../../algorithms';
import { arrangeAsStars, resetLayout } from '../../store/arranging';
import { answerMinimum } from '../../store/predicting';
import { getState, useStore, type OpenGraph, type RunState } from '../../store/state';
import { goToReducer } from '../../store/stepping';
import type { Frame } from '../../steps/frame';
import { Button } from '../common/Button';
import { useDrawing } from '../editor/use-drawing';
import { trailOf } from '../step/trail';
import type { Tapped } from './canvas';
import { GraphCanvas } from './GraphCanvas';
import { LensNote } from './LensNote';
import { NodeSearch } from './NodeSearch';
import { RunProgress, RunStop } from './RunStatus';
import { Summary } from './Summary';
import './graph-panel.css';

const DrawingBar = lazy(() => import('../editor/DrawingBar'));

function onStepTap(tapped: Tapped): void {
  if (!('node' in tapped)) return;
  const { step, feedback } = getState();
  if (!step?.question) goToReducer(tapped.node);
  else if ('pairs' in step.question && !feedback) answerMinimum(step.question, tapped.node);
}

export function GraphPanel({
  graph,
  run,
  frame,
}: {
  graph: OpenGraph;
  run: RunState;
  frame: Frame;
}): ReactElement {
  const isEditing = useStore((state) => state.editor !== undefined);
  const isPlaced = useStore((state) => state.placed);
  const isPredicting = useStore((state) => state.predicting);
  const drawing = useDrawing(isEditing, frame);
  const { scene } = frame;
  const [first, ...rest] = trailOf(run, frame, !isPredicting);
  const tools = !scene.lens?.positions && (
    <>
      {isPlaced && <Button icon={Undo} label="Reset layout" onClick={() => void resetLayout()} />}
      <Button icon={Asterisk} label="Arrange as stars" onClick={arrangeAsStars} />
    </>
  );
  return (
    <section className="panel graph-panel" aria-label="Graph">
      <div className="panel-head">
        <h2 className="trail clip">
          {first}
          {rest.map((part) => (
            <span key={part}> · {part}</span>
          ))}
        </h2>
        <NodeSearch key={graph.name} />
      </div>
      <Summary graph={graph} run={run} />
      <RunStop run={run} />
      <Suspense>{isEditing && <DrawingBar drawing={drawing} />}</Suspense>
      <GraphCanvas
        scene={scene}
        directed={algorithmNamed(run.settings.algorithm).directed}
        onTap={isEditing ? drawing.onTap : onStepTap}
        chosen={drawing.chosen}
        tools={tools}
      >
        <div className="floating">
          <LensNote lens={scene.lens} />
          <RunProgress run={run} />
        </div>
      </GraphCanvas>
    </section>
  );
}
