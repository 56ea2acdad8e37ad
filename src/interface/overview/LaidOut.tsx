import { useState, type ReactNode } from 'react';
import type { Layout } from '../../pictures/overview/layout';
import type { AskRun } from '../../worker/calls';
import { useAnswer, useApp } from '../common/hooks';
import { Button } from '../common/controls';

interface Props {
  ask: AskRun;
  children: (layout: Layout) => ReactNode;
}

/** Shows its children once the graph has a layout, and until then how far that has come. */
export function LaidOut({ ask, children }: Props): ReactNode {
  const { notices } = useApp();
  const [progress, setProgress] = useState(0);
  const [attempt, setAttempt] = useState({ ask });
  const {
    value: layout,
    waiting,
    fault,
  } = useAnswer(
    (signal) => attempt.ask('overview.layout', undefined, { signal, onProgress: setProgress }),
    [attempt],
  );
  // Every run on a graph has the same layout, so only the first is asked.
  if (layout) return children(layout);
  if (attempt.ask !== ask) setAttempt({ ask });
  const retry = (): void => {
    setProgress(0);
    setAttempt({ ask });
  };
  const cancel = (): void => void ask('overview.cancelLayout', undefined).catch(notices.error);
  return waiting ? (
    <div className="centred vacant muted late">
      <p>Laying out the graph. You can step meanwhile.</p>
      <progress aria-label="Layout" value={progress} />
      <Button text="Cancel layout" onClick={cancel} />
    </div>
  ) : (
    <div className="centred vacant muted">
      <p role="status">{fault ?? 'You cancelled the layout. The steps and the counts need none.'}</p>
      <Button text="Draw the graph" onClick={retry} />
    </div>
  );
}
