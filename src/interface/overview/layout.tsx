import { useState, type ReactElement } from 'react';
import type { Layout } from '../../pictures/overview/layout';
import type { RunState } from '../../state/store/state';
import { useAnswer, useApp } from '../common/hooks';
import { Button } from '../common/controls';

interface LayoutState {
  layout?: Layout;
  /** The share that is done, while it is under way. */
  progress?: number;
  fault?: string;
  retry(): void;
  cancel(): void;
}

export function useLayout(ask: RunState['ask']): LayoutState {
  const { notices } = useApp();
  const [progress, setProgress] = useState(0);
  const [attempt, setAttempt] = useState({ ask });
  const [known, setKnown] = useState<Layout>();
  // Every run on a graph has the same layout, so only the first is asked.
  if (!known && attempt.ask !== ask) setAttempt({ ask });
  const { waiting, fault } = useAnswer(
    (signal) => attempt.ask('overview.layout', undefined, { signal, onProgress: setProgress }).then(setKnown),
    [attempt],
  );
  const retry = (): void => {
    setProgress(0);
    setAttempt({ ask });
  };
  const cancel = (): void => void ask('overview.cancelLayout', undefined).catch(notices.error);
  return { layout: known, progress: waiting ? progress : undefined, fault, retry, cancel };
}

export function LayoutNote({ progress, fault, retry, cancel }: LayoutState): ReactElement {
  return progress === undefined ? (
    <div className="centred muted layout-note">
      <p role="status">{fault ?? 'You cancelled the layout. The steps and the counts need none.'}</p>
      <Button text="Draw the graph" onClick={retry} />
    </div>
  ) : (
    <div className="centred muted layout-note late">
      <p>Laying out the graph. You can step meanwhile.</p>
      <progress aria-label="Layout" value={progress} />
      <Button text="Cancel layout" onClick={cancel} />
    </div>
  );
}
