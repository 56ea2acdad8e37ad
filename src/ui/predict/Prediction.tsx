import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { Frame } from '../../steps/frame';
import { tuple } from '../../steps/narration';
import type { Question, ReducerQuestion } from '../../steps/question';
import { Button } from '../common/Button';
import { useApp, useStore } from '../common/use-app';
import { Phrases } from '../step/Phrases';
import { Verdict } from './Verdict';

/** Takes the focus as it appears, so that Tab leads straight to the choices. */
function Choices({ label, children }: { label: string; children: ReactNode }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    box.current?.focus({ preventScroll: true });
    box.current?.scrollIntoView({ block: 'nearest' });
  }, []);
  return (
    <div className="row choices" ref={box} role="group" aria-label={label} tabIndex={-1}>
      {children}
    </div>
  );
}

function PairChoices({ question }: { question: ReducerQuestion }): ReactElement {
  const { predictions } = useApp();
  const [chosen, setChosen] = useState<number[]>([]);
  const toggle = (place: number): void =>
    setChosen(chosen.includes(place) ? chosen.filter((other) => other !== place) : [...chosen, place]);
  return (
    <Choices label="Pairs emitted">
      {question.pairs.map(({ pair }, place) => (
        <Button
          key={place}
          look="outlined"
          aria-pressed={chosen.includes(place)}
          onClick={() => toggle(place)}
        >
          {tuple(pair)}
        </Button>
      ))}
      <Button look="outlined" className="submit" onClick={() => predictions.answerPairs(question, chosen)}>
        {chosen.length === 0 ? 'It emits nothing' : 'Check these'}
      </Button>
    </Choices>
  );
}

export default function Prediction({ question, frame }: { question: Question; frame: Frame }): ReactElement {
  const { predictions } = useApp();
  const isHalfAnswered = useStore((state) => state.feedback !== undefined);
  const minimum = 'pairs' in question && !isHalfAnswered ? question.minimum : undefined;
  const asked =
    'stops' in question
      ? 'Does the run stop here?'
      : minimum
        ? 'Which node is the minimum?'
        : 'Which pairs does it emit? Choose all of them.';
  return (
    <div className="prediction">
      <p className="sentence">
        {'pairs' in question && <Verdict />}
        <Phrases phrases={frame.sentence} /> <b>{asked}</b>
      </p>
      {'stops' in question ? (
        <Choices label={asked}>
          <Button look="outlined" onClick={() => predictions.answerStops(question, true)}>
            Yes, it stops
          </Button>
          <Button look="outlined" onClick={() => predictions.answerStops(question, false)}>
            No, it goes on
          </Button>
        </Choices>
      ) : minimum ? (
        <Choices label="Minimum">
          {minimum.choices.map((id) => (
            <Button key={id} look="outlined" onClick={() => predictions.answerMinimum(question, id)}>
              {tuple([id])}
            </Button>
          ))}
          <span className="muted">Or go on to see the answer.</span>
        </Choices>
      ) : (
        <PairChoices question={question} />
      )}
    </div>
  );
}
