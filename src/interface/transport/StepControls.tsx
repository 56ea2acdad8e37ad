import type { ReactElement } from 'react';
import { algorithmNamed, PROGRAM } from '../../engine/algorithms';
import type { Grain } from '../../engine/steps/cursor';
import { stageTitle } from '../../engine/steps/metrics';
import { cursorAt, positionOf } from '../../engine/steps/timeline';
import { Button, Segmented } from '../common/controls';
import { useApp, useFields } from '../common/hooks';
import { Term } from '../glossary/Term';
import { Score } from '../predict/Verdict';
import type { AtStep } from '../step/trail';
import { Timeline, Transport } from './Transport';

const GRAIN_NAMES: Record<Grain, string> = { iteration: 'Iteration', job: 'Job', key: 'Key', line: 'Line' };

const GRAINS_MEANING =
  'How far one step goes: a turn of the loop, one pass of map and reduce, the reducer of one key, or one line of the pseudocode.';

export function StepControls({ run: { stages, settings }, frame: { cursor } }: AtStep): ReactElement {
  const { predictions, stepping } = useApp();
  const { grain, predicting: isPredicting } = useFields('grain', 'predicting');
  const stage = cursor.phase === 'start' ? undefined : stages[cursor.stage];
  const scrubbed = grain === 'iteration' && algorithmNamed(settings.algorithm).movesByJob ? 'job' : grain;
  const predict = (
    <Button
      look="plain"
      className="predict-switch"
      role="switch"
      aria-checked={isPredicting}
      title="Say what each reducer will do before it runs"
      onClick={() => predictions.turn(!isPredicting)}
    >
      <i /> Predict
    </Button>
  );
  // The timeline would give away where the run ends.
  return (
    <Transport canPlay={!isPredicting}>
      {isPredicting ? (
        <div className="bar fill timeline">
          <Score />
        </div>
      ) : (
        <>
          <div className="bar grains">
            <span className="muted">
              <Term meaning={GRAINS_MEANING}>Step by</Term>
            </span>
            <Segmented label="Step by" names={GRAIN_NAMES} value={grain} onChange={stepping.setGrain} />
          </div>
          <Timeline
            length={stages.length}
            position={stage ? positionOf(cursor, stages) : 0}
            told={stage ? stageTitle(stage) : 'Input'}
            onScrub={(position) => stepping.goTo(cursorAt(position, scrubbed, stages))}
          />
        </>
      )}
      {(isPredicting || settings.algorithm !== PROGRAM) && predict}
    </Transport>
  );
}
