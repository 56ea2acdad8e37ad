import type { ReactElement } from 'react';
import type { RunningProgram } from '../../state/store/program/state';
import { Outcome, type OnLine } from './Outcome';
import { Headline, Promises, VerdictPane } from './Panes';
import { Printed } from './Printed';
import { useFields, useStore } from '../common/hooks';

const PROMISES = [
  'Whether it finishes, finds the components and saves them, and which algorithm it really is.',
  'Why it prints the numbers that it does, and where to look.',
  'The first round and key at which it goes wrong.',
  'Then you can step through it, with your own lines lit as they run.',
];

function Progress({ running: { loading, round } }: { running: RunningProgram }): ReactElement {
  const isFetching = loading !== undefined && loading < 1;
  const doing =
    loading === undefined ? 'Running your program' : isFetching ? 'Fetching Python' : 'Starting Python';
  return (
    <>
      <h2 role="status">{doing}…</h2>
      <progress aria-label={doing} value={isFetching ? loading : undefined} />
      <p className="muted">
        {loading !== undefined && 'This takes a few seconds. Later runs start at once, and work offline.'}
        {round > 0 && `It has reached round ${round}.`}
      </p>
    </>
  );
}

export function ProgramResult({ onLine }: { onLine: OnLine }): ReactElement {
  const { running, outcome, interrupted } = useFields('running', 'outcome', 'interrupted');
  const awaited = useStore((state) => state.awaited);
  const printed = (running ?? interrupted ?? outcome?.check.recording)?.printed;
  const logged = running ? '' : outcome?.check.recording.logged;
  return (
    <div className="column panels">
      <VerdictPane>
        {running && <Progress running={running} />}
        {!running && outcome && <Outcome outcome={outcome} onLine={onLine} />}
        {interrupted && (
          <Headline
            tone={interrupted.byUser ? 'unsure' : 'wrong'}
            title={interrupted.byUser ? 'You stopped it' : 'Your program could not be run'}
            text={interrupted.message}
          />
        )}
        {printed === undefined && awaited && (
          <p className="strong program-stale">
            {typeof awaited.second === 'object'
              ? `This sets the program beside a second one, ${awaited.second.name}. Run runs both, and goes there.`
              : 'This shows a step of the program’s run. Read the code, then press Run to go there.'}
          </p>
        )}
        {printed === undefined && <Promises title="Run it, and Starfold tells you" items={PROMISES} />}
      </VerdictPane>
      {printed !== undefined && (
        <section className="panel column program-printed" aria-label="What it printed">
          <h2 className="panel-head">What it printed</h2>
          <Printed
            text={logged ? `${printed}\n— standard error —\n${logged}` : printed}
            follows={!outcome || running !== undefined}
          />
        </section>
      )}
    </div>
  );
}
