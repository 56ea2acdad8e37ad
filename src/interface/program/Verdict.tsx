import { Check, Minus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted } from '../../engine/common/wording';
import { tellComponents } from '../../program/judge/claim';
import { CHECK_TITLES, type Checks, type ProgramCheck } from '../../program/verdict';
import { Told } from '../common/Told';
import { Headline, type Tone } from './Panes';

const ICONS = { yes: Check, no: X, unknown: Minus };
const TONES = { yes: 'right', no: 'wrong', unknown: undefined };

function headingOf({ verdict, checks, findings, trials, runs, leading = 0 }: ProgramCheck): [Tone, string] {
  const graph = runs[leading]?.run.ownGraph ? 'its own graph' : 'this graph';
  switch (verdict) {
    case 'wrong':
      return ['wrong', `Your program is wrong on ${graph}`];
    case 'failed':
      return ['wrong', 'Your program ended with an error'];
    case 'stopped':
      return ['wrong', 'Your program had to be stopped'];
    case 'unknown':
      return ['unsure', 'Starfold cannot tell whether it is right'];
    case 'right':
      if (trials?.counterexample) return ['flawed', 'Right on this graph, but not on all'];
      if (findings.length > 0)
        return ['flawed', `Right on ${graph}, with ${counted(findings.length, 'thing')} to mend`];
      return [
        'right',
        `${checks.answer.holds === 'yes' ? 'Your program' : 'Your program’s loop'} is right on ${graph}`,
      ];
  }
}

/** The verdict, and the three checks that it follows from. */
export function Verdict({ check }: { check: ProgramCheck }): ReactElement {
  const { checks, reason, claim } = check;
  const names = Object.keys(CHECK_TITLES) as (keyof Checks)[];
  const [tone, title] = headingOf(check);
  const isSaidBelow = names.some((name) => checks[name].why === reason);
  return (
    <>
      <Headline
        tone={tone === 'right' && claim?.isTrue === false ? 'flawed' : tone}
        title={title}
        text={isSaidBelow ? tellComponents(check) : `${reason} ${tellComponents(check)}`}
      />
      <ul className="stack program-checks" aria-label="What was checked">
        {names.map((name) => {
          const { holds, why } = checks[name];
          const Icon = ICONS[holds];
          return (
            <li key={name} className={TONES[holds]}>
              <Icon aria-hidden />
              <p>
                <b>{`${CHECK_TITLES[name]}: ${holds}.`}</b>{' '}
                <span className="muted">
                  <Told text={why} />
                </span>
              </p>
            </li>
          );
        })}
      </ul>
    </>
  );
}
