import { Download } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { filmFiles, stillFiles, type Format } from './figure-files';
import { useAnswer, useApp, useStore } from '../common/hooks';
import { pictureOf, subjectOf } from '../../state/store/subject';
import { ScreenFigures } from './screen-figures';
import { showsOverview } from './artists';
import { save, stepShown } from '../common/save';
import { describeSettings } from '../../engine/algorithms/settings';
import { Button, Segmented } from '../common/controls';
import { Dialog } from '../common/Dialog';
import { Fault } from '../common/Told';
import '../dialogs/dialogs.css';

const SCOPES = {
  step: 'This step',
  picture: 'Picture only',
  iterations: 'All iterations',
  film: 'Animation',
};
const ENDINGS: Record<Format, string> = { SVG: '.svg', PNG: '.png', TikZ: '.tex', GIF: '.gif' };

export default function FigureDialog(): ReactElement {
  const app = useApp();
  const [scope, setScope] = useState<keyof typeof SCOPES>('step');
  const [share, setShare] = useState<number>();
  const isOneStep = scope === 'step' || scope === 'picture';
  const isFilm = scope === 'film';
  const isReady = useStore((state) => {
    const { kind, runs } = subjectOf(state);
    return runs.length === (kind === 'compare' ? 2 : 1) && (isOneStep || runs.every(({ ending }) => ending));
  });
  const answer = useAnswer(
    async (signal) => {
      setShare(undefined);
      if (!isReady) return undefined;
      const figures = new ScreenFigures(app.state.getState(), signal);
      if (scope === 'film') return filmFiles(await figures.film(), setShare, signal);
      return stillFiles(
        await (scope === 'iterations' ? figures.allIterations() : figures.presentStep(scope === 'picture')),
      );
    },
    [app, isReady, scope],
  );
  const { value: made, fault } = answer.waiting ? {} : answer;
  const state = app.state.getState();
  // TikZ cannot hold the overview's raster.
  const formats: Format[] = isFilm ? ['GIF'] : showsOverview(state) ? ['SVG', 'PNG'] : ['SVG', 'PNG', 'TikZ'];
  const about = [
    ...(isOneStep
      ? stepShown(state)
      : subjectOf(state).runs.map(({ settings }) => describeSettings(settings))),
    pictureOf(state) === 'machines' ? `${state.machines} machines` : '',
    scope === 'step' ? '' : SCOPES[scope],
  ];
  const progress = isFilm ? (
    <>
      <label className="centred">
        Making the GIF…
        <progress value={share} />
      </label>
      <Button text="Cancel" onClick={() => setScope('step')} />
    </>
  ) : (
    <progress aria-label="Drawing the figure" />
  );
  return (
    <Dialog title="Export a figure" wide>
      <div className="row export">
        <Segmented label="What to show" names={SCOPES} value={scope} onChange={setScope} />
        <div className="row">
          {isFilm && (
            <span className="muted" role="status">
              {made?.about}
            </span>
          )}
          {formats.map((format) => (
            <Button
              key={format}
              icon={Download}
              text={format}
              disabled={!made}
              onClick={() => made && save(app, made.write(format), ENDINGS[format], about)}
            />
          ))}
        </div>
        {made ? (
          <img className="framed paper" src={made.preview} alt={isFilm ? 'The animation' : 'The figure'} />
        ) : (
          <div className="framed paper centred">{fault ? <Fault text={fault} /> : progress}</div>
        )}
      </div>
    </Dialog>
  );
}
