import { useState, type ReactElement } from 'react';
import { algorithmNamed } from '../../engine/algorithms';
import { formatNumber } from '../../engine/common/wording';
import type { Sheet } from '../../reading/write';
import { PAIR_METRICS, type Metric } from '../../engine/steps/metrics';
import { GLOSSARY } from '../../state/teaching/glossary';
import { Table, TableMenu } from '../common/Table';
import { useAnswer } from '../common/hooks';
import { Term } from '../glossary/Term';
import { stepNames, type AtStep } from '../step/trail';
import { Button } from '../common/controls';
import './counters.css';

const NEW_MEANING = 'Pairs that link two nodes for the first time. They are green in the picture.';
const OLD_MEANING =
  'Pairs whose two nodes were linked already: in the job’s input, or by an earlier reducer.';

function Split({ run: { ask }, frame }: AtStep): ReactElement | null {
  const { stage, jobs, newPairs, counted: emits } = frame;
  const [{ counts }] = jobs;
  const late = useAnswer(
    (signal) => (newPairs === undefined ? ask('run.newPairs', { stage, emits }, { signal }) : undefined),
    [ask, stage, emits, newPairs],
  );
  const fresh = newPairs ?? (late.waiting ? undefined : late.value);
  if (fresh === undefined || counts[0] === 0) return null;
  return (
    <span className="split">
      {' '}
      <span className="new">
        <Term meaning={NEW_MEANING}>{formatNumber(fresh)} new</Term>,
      </span>{' '}
      <Term meaning={OLD_MEANING}>{formatNumber(counts[0] - fresh)} already there</Term>
    </span>
  );
}

const DETAILS: Pick<Metric, 'label' | 'meaning' | 'of'>[] = [
  { label: 'Keys', meaning: 'The different keys, and so the number of reducers.', of: ([job]) => job.keys },
  {
    label: 'Largest key',
    meaning: 'The most values that one reducer received.',
    of: ([job]) => job.largestGroup,
  },
  { label: GLOSSARY.held.name, meaning: GLOSSARY.held.meaning, of: ([job]) => job.held },
];

/** One row for each job of the iteration, so that every figure has one job that it belongs to. */
export function Counters({ run, frame }: AtStep): ReactElement {
  const [isDetailed, setIsDetailed] = useState(false);
  const columns = isDetailed ? DETAILS : PAIR_METRICS;
  const { countsLinks } = algorithmNamed(run.settings.algorithm);
  const jobs = run.stages[frame.stage]?.jobs ?? [];
  // A recorded step without an accumulator is given a counter, which is easily taken for the program's own.
  const caveat = jobs.map(({ counters }) => counters[0].caveat).find(Boolean);
  const all = [...PAIR_METRICS, ...DETAILS];
  const sheet = (): Sheet => ({
    header: ['Job', ...all.map(({ label }) => label), 'Counter', 'Count'],
    rows: frame.jobs.flatMap((job) =>
      job.counters.map(({ label }, i) => [
        job.title,
        ...all.map(({ of }) => of([job]) ?? ''),
        label,
        job.counts[i],
      ]),
    ),
  });
  const heads = [{ label: 'Job', meaning: GLOSSARY.job.meaning }, ...columns].map(({ label, meaning }) => (
    <Term key={label} meaning={meaning}>
      {label}
    </Term>
  ));
  return (
    <section className="panel counters" aria-label="Counters">
      <Table header={[...heads, 'Counter']}>
        {jobs.map(({ title, counters }, place) => {
          const job = frame.jobs.at(place);
          const figure = (value?: number): string => (value === undefined ? '–' : formatNumber(value));
          return (
            <tr key={place} className={job ? undefined : 'muted'}>
              <th scope="row" translate="no">
                {title}
              </th>
              {columns.map(({ label, of }) => (
                <td key={label} className="flow" data-figure={label}>
                  {figure(job && of([job]))}
                </td>
              ))}
              <td>
                {counters.map(({ label, meaning }, i) => (
                  <span key={i} className="counter" translate="no">
                    <Term meaning={meaning}>{label}</Term> <b data-figure={label}>{figure(job?.counts[i])}</b>
                  </span>
                ))}
                {countsLinks && job && place === 0 && <Split run={run} frame={frame} />}
              </td>
            </tr>
          );
        })}
      </Table>
      {caveat && <small>{caveat}</small>}
      {jobs.length === 0 && <p className="muted">No job has run.</p>}
      <Button
        look="link"
        className="more"
        text={isDetailed ? 'Back' : 'More'}
        onClick={() => setIsDetailed(!isDetailed)}
      />
      <TableMenu name="Counters" about={stepNames(run, frame)} sheet={sheet} />
    </section>
  );
}
