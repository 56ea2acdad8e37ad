import { ChevronLeft, ChevronRight, RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Phrase } from '../../engine/steps/frame';
import type { State } from '../../state/store/state';
import { Button } from '../common/controls';
import { useApp, useStore } from '../common/hooks';
import { Verdict } from '../predict/Verdict';
import Prediction from '../predict/Prediction';
import { Phrases } from '../glossary/Term';
import { ScreenButtons } from '../shell/ScreenButtons';
import './tour.css';

function phrasesOf(text: string): Phrase[] {
  return text.split('*').map((part, i) => ({ text: part, node: i % 2 === 1 ? 'other' : undefined }));
}

/** The run's own question or sentence, once the learner has a part in it. */
function OwnWords({ stop }: Pick<NonNullable<State['tour']>, 'stop'>): ReactElement | null {
  const step = useStore((state) => state.step);
  if (!step || !stop.predicting) return null;
  const { question, frame } = step;
  if (question) return <Prediction frame={frame} />;
  return (
    <>
      <Verdict />
      <p className="sentence">
        <Phrases phrases={frame.sentence} />
      </p>
    </>
  );
}

/** Takes the place of the sentence and the controls while the tour lasts. */
export default function TourBar({ chapter, stop, isLast }: NonNullable<State['tour']>): ReactElement {
  const { tour } = useApp();
  const isPlaying = useStore((state) => state.playing);
  const place = chapter.stops.indexOf(stop);
  const endsChapter = place === chapter.stops.length - 1;
  return (
    <section className="panel bar tour" aria-label="Tour">
      <div className="stack fill start tour-words" aria-live="polite">
        <h2>{stop.title}</h2>
        <p className={stop.predicting ? 'aside' : 'sentence'}>
          <Phrases phrases={phrasesOf(stop.text)} />
        </p>
        <OwnWords stop={stop} />
      </div>
      <div className="tour-controls">
        <div className="bar tour-place">
          <small>
            {place + 1} of {chapter.stops.length}
          </small>
          <progress
            className="fill"
            aria-label={chapter.title}
            value={place + 1}
            max={chapter.stops.length}
          />
        </div>
        <div className="bar">
          <Button icon={ChevronLeft} label="Back" look="outlined" onClick={() => void tour.stepBy(-1)} />
          {stop.plays && !isPlaying && (
            <Button
              icon={RotateCcw}
              label="Play again"
              look="outlined"
              onClick={() => void tour.goTo(stop.id)}
            />
          )}
          <Button look="primary" className="next" onClick={() => void (isLast ? tour.end() : tour.stepBy(1))}>
            {isLast ? 'Finish' : endsChapter ? 'Next chapter' : 'Next'} <ChevronRight aria-hidden />
          </Button>
          <ScreenButtons />
        </div>
      </div>
    </section>
  );
}
