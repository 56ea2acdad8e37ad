import { useCallback, useState, type ReactElement } from 'react';
import { describeSettings } from '../../engine/algorithms/settings';
import { pictureOf, subjectOf } from '../../state/store/subject';
import { Dialog } from '../common/Dialog';
import { stepShown } from '../common/save';
import { Segmented } from '../common/controls';
import { useApp, useStore } from '../common/hooks';
import { GifExport, StillExport } from '../export/Exports';
import { ScreenFigures } from '../export/screen-figures';
import './dialogs.css';

const SCOPES = {
  step: 'This step',
  picture: 'Picture only',
  iterations: 'All iterations',
  film: 'Animation',
};

export default function FigureDialog(): ReactElement {
  const { state } = useApp();
  const [scope, setScope] = useState<keyof typeof SCOPES>('step');
  const isOneStep = scope === 'step' || scope === 'picture';
  const isReady = useStore((now) => {
    const { kind, runs } = subjectOf(now);
    return runs.length === (kind === 'compare' ? 2 : 1) && (isOneStep || runs.every(({ ending }) => ending));
  });
  const subjectFor = useCallback(
    (signal: AbortSignal) => (isReady ? new ScreenFigures(state.getState(), signal) : undefined),
    [state, isReady],
  );
  const still = useCallback(
    (signal: AbortSignal) =>
      isOneStep ? subjectFor(signal)?.presentStep(scope === 'picture') : subjectFor(signal)?.allIterations(),
    [subjectFor, isOneStep, scope],
  );
  const film = useCallback((signal: AbortSignal) => subjectFor(signal)?.film(), [subjectFor]);
  const now = state.getState();
  const algorithms = subjectOf(now).runs.map(({ settings }) => describeSettings(settings));
  const about = [
    ...(isOneStep ? stepShown(now) : algorithms),
    pictureOf(now) === 'machines' ? `${now.machines} machines` : '',
    scope === 'step' ? '' : SCOPES[scope],
  ];
  return (
    <Dialog title="Export a figure" wide>
      <div className="row export">
        <Segmented label="What to show" names={SCOPES} value={scope} onChange={setScope} />
        {scope === 'film' ? (
          <GifExport make={film} about={about} onCancel={() => setScope('step')} />
        ) : (
          <StillExport make={still} about={about} />
        )}
      </div>
    </Dialog>
  );
}
