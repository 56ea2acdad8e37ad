import { lazy, Suspense, type ReactElement } from 'react';
import { useStore } from '../common/use-app';
import { Counters } from '../counters/Counters';
import { GraphPanel } from '../graph/GraphPanel';
import { PairsPanel } from '../pairs/PairsPanel';
import { Pseudocode } from '../pseudocode/Pseudocode';
import { StepControls } from '../transport/StepControls';
import { Thumbnails } from '../transport/Thumbnails';
import { Explanation } from './Explanation';
import './explanation.css';
import './step-view.css';

const EditorPanel = lazy(() => import('../editor/EditorPanel'));

/** With longer ids, the sentences need more lines. */
const LONGEST_BRIEF_ID = 7;

export function StepView(): ReactElement | null {
  const graph = useStore((state) => state.graph);
  const run = useStore((state) => state.run);
  const step = useStore((state) => state.step);
  const editor = useStore((state) => (state.embedded ? undefined : state.editor));
  const isPredicting = useStore((state) => state.predicting);
  const isFull = useStore((state) => !state.presenting && !state.embedded);
  if (!graph || !run || !step) return null;
  const { frame } = step;
  const looks = [
    isPredicting && 'predicting',
    editor && 'editing',
    graph.longestId > LONGEST_BRIEF_ID && 'wordy',
  ];
  return (
    <div className={['view step-view', ...looks].filter(Boolean).join(' ')}>
      <GraphPanel graph={graph} run={run} frame={frame} />
      <Explanation run={run} step={step} />
      <div className="panel controls">
        <StepControls run={run} cursor={frame.cursor} />
        {isFull && <Thumbnails key={run.id} run={run} cursor={frame.cursor} />}
      </div>
      <div className="side">
        {editor ? (
          <Suspense>
            <EditorPanel edited={editor} run={run} />
          </Suspense>
        ) : (
          <>
            <Pseudocode run={run} code={frame.code} job={frame.tables?.title} />
            <Counters run={run} frame={frame} />
            {isFull && <PairsPanel run={run} frame={frame} />}
          </>
        )}
      </div>
    </div>
  );
}
