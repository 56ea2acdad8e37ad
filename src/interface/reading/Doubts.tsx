import { CircleHelp } from 'lucide-react';
import type { ReactElement } from 'react';
import { warningOf, withChoice } from '../../reading/doubt';
import type { Doubt, ReadAs } from '../../reading/reading';
import { Button } from '../common/controls';
import { useApp, useStore } from '../common/hooks';
import { Told } from '../common/Told';
import './doubts.css';

/** The one sentence that goes with whatever is made of a doubtful graph. Without doubts it shows nothing. */
export function DoubtWarning({ doubts = [] }: { doubts?: Pick<Doubt, 'message'>[] }): ReactElement | null {
  if (doubts.length === 0) return null;
  return (
    <p className="row well doubt" title={doubts.map(({ message }) => message).join('\n')}>
      <CircleHelp aria-hidden />
      <span>{warningOf(doubts)}</span>
    </p>
  );
}

interface QuestionProps {
  doubts: Doubt[];
  onAnswer: (choice: ReadAs) => void;
}

/** The first doubt with its answers. One at a time, since an answer often settles the others. */
export function Question({ doubts, onAnswer }: QuestionProps): ReactElement | null {
  if (doubts.length === 0) return null;
  const [{ message, answers }] = doubts;
  return (
    <section className="row well doubt" aria-label="Doubt">
      <CircleHelp aria-hidden />
      <p role="status">
        <Told text={message} />
        {doubts.length > 1 && <small key={doubts.length}>{`Question 1 of ${doubts.length}`}</small>}
      </p>
      <div className="row answers">
        {answers.map(({ name, readAs }, place) => (
          <Button key={name} onClick={() => onAnswer(readAs)}>
            <Told text={name[0].toUpperCase() + name.slice(1)} />
            {place === 0 && <small>as shown</small>}
          </Button>
        ))}
      </div>
    </section>
  );
}

/** The open graph's doubts. They stay until they are answered. */
export function Doubts(): ReactElement | null {
  const { notices, sources } = useApp();
  const graph = useStore((state) => state.graph);
  const isShownToOthers = useStore((state) => state.presenting || state.embedded);
  const { source, reading } = graph ?? {};
  if (!reading || !source || !('file' in source || 'text' in source)) return null;
  if (isShownToOthers) return <DoubtWarning doubts={reading.doubts} />;
  const answer = (choice: ReadAs): void =>
    void sources.readAgain(source, withChoice(source.readAs, choice)).catch(notices.error);
  return <Question doubts={reading.doubts} onAnswer={answer} />;
}
