import { lazy, Suspense, type ReactElement } from 'react';
import { Compass } from 'lucide-react';
import { algorithmNamed, PROGRAM } from '../../engine/algorithms';
import type { RunState } from '../../state/store/state';
import { isAtEnd } from '../../state/store/subject';
import type { Step } from '../../worker/calls/run';
import { useApp, useStore } from '../common/hooks';
import { Score, Verdict } from '../predict/Verdict';
import type { Frame, Phrase } from '../../engine/steps/frame';
import { GLOSSARY } from '../../state/teaching/glossary';
import { Button } from '../common/controls';
import { Phrases, withTerms } from '../glossary/Term';
import { RunResult } from './RunResult';
import type { AtStep } from './trail';

/** What stands at a run's start: what this is for, how the algorithm goes about it, and the way to the tour. */
function Welcome({ run, idea }: { run: RunState; idea: Phrase[] }): ReactElement {
  const { tour } = useApp();
  const goal = algorithmNamed(run.settings.algorithm).directed
    ? 'the sets of nodes that can all reach each other'
    : 'a graph’s connected components';
  return (
    <div className="welcome">
      <p className="sentence">{withTerms(`See how MapReduce finds ${goal}.`)}</p>
      <p className="aside">
        <Phrases phrases={idea} known={[GLOSSARY.component]} />
      </p>
      <div className="centred offer">
        <Button icon={Compass} text="Take the tour" onClick={() => void tour.goTo()} />
        <small>New to this? 3 minutes.</small>
      </div>
    </div>
  );
}

const Prediction = lazy(() => import('../predict/Prediction'));

/** A recorded program's accumulators and variables. The key and its values come first, and are Starfold's words. */
function namesIn({ code, jobs }: Frame): string[] {
  return [...code.variables.slice(2), ...jobs.flatMap(({ counters }) => counters)].map(({ name }) => name);
}

function Story({ run, frame }: AtStep): ReactElement {
  const isOver = useStore(isAtEnd);
  const isPredicting = useStore((state) => state.predicting);
  const hasNodes = useStore((state) => state.graph?.nodes !== 0);
  const { sentence, instance, cursor } = frame;
  const outcome =
    isOver && run.ending?.kind === 'done' && run.ending.sizes.length > 0 ? run.ending : undefined;
  const afterLoop =
    isOver && cursor.phase === 'output' ? run.stages.findLast(({ verdict }) => verdict)?.verdict : undefined;
  if (cursor.phase === 'start' && hasNodes && run.stages.length > 0 && run.settings.algorithm !== PROGRAM)
    return <Welcome run={run} idea={sentence} />;
  return (
    <>
      {outcome && <RunResult outcome={outcome} />}
      {outcome && isPredicting && <Score />}
      <Verdict />
      <p className="sentence">
        {afterLoop && `${afterLoop.sentence.join('')} `}
        <Phrases phrases={sentence} names={run.settings.algorithm === PROGRAM ? namesIn(frame) : undefined} />
      </p>
      {instance && !outcome && (
        <p className="aside">
          <Phrases phrases={[{ text: 'For example, ' }, ...instance]} />
        </p>
      )}
    </>
  );
}

export function Explanation({ run, step }: { run: RunState; step: Step }): ReactElement {
  const { question, frame } = step;
  return (
    <section className="panel explanation" aria-label="Explanation" tabIndex={0}>
      <div aria-live="polite" aria-atomic>
        <Suspense>{question ? <Prediction frame={frame} /> : <Story run={run} frame={frame} />}</Suspense>
      </div>
    </section>
  );
}
