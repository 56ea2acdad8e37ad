import { CircleCheck, CircleX } from 'lucide-react';
import type { ReactElement } from 'react';
import { formatNumber } from '../../engine/common/wording';
import { useStore } from '../common/hooks';
import { Told } from '../common/Told';
import './predict.css';

/** Leads the sentence after an answer. It quotes the deciding line, since the pseudocode may be out of sight. */
export function Verdict(): ReactElement | null {
  const feedback = useStore((state) => state.feedback);
  const code = useStore((state) => state.step?.frame.code);
  if (!feedback) return null;
  const { right, text, part, line } = feedback;
  const deciding = code?.[part].find(({ id }) => id === line);
  return (
    <p className={right === false ? 'sentence verdict wrong' : 'sentence verdict'}>
      {right !== undefined && (
        <b>
          {right ? <CircleCheck aria-hidden /> : <CircleX aria-hidden />}
          {right ? 'Right. ' : 'Not quite. '}
        </b>
      )}
      <Told text={text} />
      {right === false && deciding && <code className="deciding">{deciding.text.trim()}</code>}
    </p>
  );
}

export function Score(): ReactElement {
  const answers = useStore((state) => state.answers);
  const right = [...answers.values()].filter(Boolean).length;
  return (
    <p className="strong">
      {answers.size === 0
        ? 'Score: no answers yet'
        : `Score: ${formatNumber(right)} of ${formatNumber(answers.size)} right`}
    </p>
  );
}
