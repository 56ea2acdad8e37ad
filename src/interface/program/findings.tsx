import type { ReactElement, ReactNode } from 'react';
import { algorithmNamed } from '../../engine/algorithms';
import { pairCount } from '../../engine/common/pairs';
import { counted, formatNumber, shorten } from '../../engine/common/wording';
import type { Sheet } from '../../reading/write';
import { FINDING_TITLES, type Judgement, type ProgramFinding } from '../../program/judge/judgement';
import type { ShownRun } from '../../state/store/program/state';
import { Onward } from '../common/controls';
import { Scroller, Table, TableMenu } from '../common/Table';
import { useApp, useStore } from '../common/hooks';
import { Paragraph, Told } from '../common/Told';
import { Headline, useProgram, type Tone } from './Panes';
import type { Finding, Match } from '../../engine/analysis/diagnosis/figures';

const MOST_ROUNDS_LISTED = 30;

interface CardProps {
  title: string;
  actions?: ReactNode;
  text?: string;
  children?: ReactNode;
}

export function Card({ title, actions, text, children }: CardProps): ReactElement {
  return (
    <li className="framed finding">
      <div className="row">
        <h3>{title}</h3>
        {actions}
      </div>
      <Paragraph text={text} />
      {children}
    </li>
  );
}

export function RunHeadline({ right, findings, summary }: Judgement): ReactElement {
  const [tone, title]: [Tone, string] = !right
    ? ['wrong', 'Your job is wrong on this graph']
    : findings.length > 0
      ? ['flawed', `Nearly there: ${counted(findings.length, 'thing')} to mend`]
      : ['right', 'Your job is right on this graph'];
  return <Headline tone={tone} title={title} text={summary} />;
}

interface Props {
  judged: ShownRun;
  findings?: ProgramFinding[];
  lineButton?: (line?: number) => ReactNode;
}

export function FindingCards({ judged, findings = judged.judgement.findings, lineButton }: Props): ReactNode {
  const { replay } = useProgram();
  return findings.map((finding, place) => {
    const { kind, message, line, round, key } = finding;
    const goal = key === undefined ? `See round ${round}` : `See round ${round}, key ${shorten(key, 12)}`;
    const actions = (
      <>
        {lineButton?.(line)}
        {round !== undefined && (
          <Onward onClick={() => void replay.step(judged, finding)}>
            <Told text={goal} />
          </Onward>
        )}
      </>
    );
    return <Card key={place} title={FINDING_TITLES[kind]} actions={actions} text={message} />;
  });
}

export function RunActions({ judged, children }: { judged: ShownRun; children?: ReactNode }): ReactNode {
  const { replay } = useProgram();
  const { nearest } = judged.judgement;
  const isOpen = useStore(({ graph }) => graph?.source === judged.source);
  if (judged.run.rounds.length === 0) return null;
  return (
    <div className="row">
      <Onward text="Step through it" onClick={() => void replay.step(judged)} />
      <Onward
        text={`Set it beside ${algorithmNamed(nearest?.algorithm ?? 'ccf').title}`}
        onClick={() => void replay.compare(judged)}
      />
      {children}
      {!isOpen && <small>These open the graph that it ran on.</small>}
    </div>
  );
}

/** Each round's figures. A counter has a second row only where the program read something else than was counted. */
export function Rounds({ judged: { run } }: { judged: ShownRun }): ReactElement | null {
  const { rounds } = run;
  if (rounds.length === 0) return null;
  const rows = run.counters.flatMap((name, i) => {
    const once = rounds.map(({ counters }) => counters[i].once);
    const read = rounds.map(({ counters }) => counters[i].read?.value);
    if (read.every((value, round) => value === undefined || value === once[round]))
      return [{ name, values: once }];
    return [
      { name: `${name}, counted once`, values: once },
      { name: `${name}, as your job read it`, values: read, against: once },
    ] as { name: string; values: (number | undefined)[]; against?: number[] }[];
  });
  rows.push({ name: 'Pairs after it', values: rounds.map(({ pairs }) => pairCount(pairs)) });
  const listed = rounds.slice(0, MOST_ROUNDS_LISTED);
  const shown = rounds.length > listed.length ? ` (${listed.length} of ${formatNumber(rounds.length)})` : '';
  const sheet = (): Sheet => ({
    header: ['Round', ...rows.map(({ name }) => name)],
    rows: rounds.map((_, round) => [round + 1, ...rows.map(({ values }) => values[round] ?? '')]),
  });
  return (
    <div className="with-menu">
      <Scroller label="Rounds" className="program-rounds">
        <Table header={[`Round${shown}`, ...listed.map((_, round) => round + 1)]}>
          {rows.map(({ name, values, against }, place) => (
            <tr key={place}>
              <th>
                <Told text={name} ids={run.counters} />
              </th>
              {values.slice(0, listed.length).map((value, round) => (
                <td key={round} className={against && value !== against[round] ? 'differs' : undefined}>
                  {value === undefined ? '–' : formatNumber(value)}
                </td>
              ))}
            </tr>
          ))}
        </Table>
      </Scroller>
      <TableMenu name="Rounds" sheet={sheet} />
    </div>
  );
}

function StepLink({ finding: { settings, iteration, title } }: { finding: Finding }): ReactElement {
  const { runs } = useApp();
  return (
    <Onward
      text={`See iteration ${formatNumber(iteration)}`}
      title={`Step through ${title}`}
      onClick={() => void runs.showIteration(settings, iteration)}
    />
  );
}

/** One of Starfold's own runs that would explain what a job printed or saved. */
export function FittingRun({
  lead,
  finding,
}: {
  lead: string;
  finding: Finding & Partial<Match>;
}): ReactNode {
  const { title, text, apart, variants = [] } = finding;
  return (
    <Card title={`${lead}: ${title}`} actions={<StepLink finding={finding} />} text={text}>
      {apart && <p className="muted">{apart}</p>}
      {variants.length > 0 && (
        <details>
          <summary>Also fits with {counted(variants.length, 'other set')} of options</summary>
          {variants.map((variant) => (
            <div key={variant.title} className="bar variant">
              <p>
                <b>{variant.title}.</b> <span className="muted">{variant.apart}</span>
              </p>
              <StepLink finding={variant} />
            </div>
          ))}
        </details>
      )}
    </Card>
  );
}
