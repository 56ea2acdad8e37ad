import { CircleCheck, CircleX } from 'lucide-react';
import type { ReactElement } from 'react';
import { formatNumber } from '../../common/wording';
import { useStore } from '../common/use-app';
import './predict.css';

/** Leads the sentence after an answer. */
export function Verdict(): ReactElement | null {
  const feedback = useStore((state) => state.feedback);
  if (!feedback) return null;
  const { right, text } = feedback;
  if (right === undefined) return <span className="verdict">{text}</span>;
  return (
    <span className={right ? 'verdict right' : 'verdict wrong'}>
      {right ? <CircleCheck aria-hidden /> : <CircleX aria-hidden />}
      <b>{right ? 'Right.' : 'Not quite.'}</b> {text} {!right && 'See the outlined line. '}
    </span>
  );
}

export function Score(): ReactElement {
  const answers = useStore((state) => state.answers);
  const right = [...answers.values()].filter(Boolean).length;
  return (
    <p className="score">
      {answers.size === 0
        ? 'Score: no answers yet'
        : `Score: ${formatNumber(right)} of ${formatNumber(answers.size)} right`}
    </p>
  );
}
