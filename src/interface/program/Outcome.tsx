import { Pencil } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { counted } from '../../engine/common/wording';
import { describeAdaptation } from '../../program/file-form';
import type { ProgramFinding } from '../../program/judge/judgement';
import { moduleAt } from '../../program/modules';
import { cellOf } from '../../program/notebook';
import type { Program, ProgramRun } from '../../program/recording';
import type { ProgramCheck } from '../../program/verdict';
import type { ProgramOutcome, ShownRun } from '../../state/store/program/state';
import { outdatedBy } from '../../state/store/snapshot';
import { Button, Onward, Select } from '../common/controls';
import { Picker, type Choice } from '../common/Menu';
import { useStore } from '../common/hooks';
import { Told } from '../common/Told';
import { Card, FindingCards, Rounds, RunActions } from './findings';
import { Printed } from './Printed';
import { useProgram } from './Panes';
import { Verdict } from './Verdict';

export type OnLine = (line: number) => void;

/** The leading run's come with those of the answer. */
export function findingsShown(
  { runs, leading = 0, findings }: ProgramCheck,
  judged?: ShownRun,
): ProgramFinding[] {
  return judged && judged.run !== runs[leading].run ? judged.judgement.findings : findings;
}

function lineName(program: Program, line: number): string {
  const [module, cell] = [moduleAt(program, line), cellOf(program, line)];
  if (module) return `Line ${module.line} of ${module.name}`;
  return cell ? `Line ${line}, in cell ${cell.cell}` : `Line ${line}`;
}

function describeRun({ line, ownGraph, graph, rounds, api }: ProgramRun): string {
  const on = ownGraph ? `its own graph of ${counted(graph.ids.length, 'node')}` : 'the open graph';
  return `${api}s from line ${line}, on ${on}, ${counted(rounds.length, 'round')}`;
}

function RunChooser({ outcome: { runs, judged } }: { outcome: ProgramOutcome }): ReactNode {
  const actions = useProgram();
  if (runs.length < 2 || !judged) return null;
  const names = runs.map(
    ({ run, judgement }, place) => `Run ${place + 1}: ${describeRun(run)}${judgement.right ? '' : ', wrong'}`,
  );
  return (
    <Select
      label={`It has ${runs.length} runs. Show`}
      className="row program-runs"
      choices={[...names.entries()]}
      value={runs.indexOf(judged)}
      onChange={(place) => void actions.chooseRun(runs[place])}
    />
  );
}

/** Offers the program's other runs on the same graph, and the other programs in Your work. */
function CompareMenu({ runs, judged }: { runs: ShownRun[]; judged: ShownRun }): ReactNode {
  const actions = useProgram();
  const work = useStore((state) => state.work);
  const openId = useStore(({ program, keptAs }) => program && (keptAs.get(program.handle) ?? program.handle));
  const programs = work.filter(({ kind, id }) => kind === 'program' && id !== openId);
  const others = runs.filter((run) => run !== judged && run.source === judged.source);
  if (programs.length + others.length === 0) return null;
  const choice = (name: string, hint: string, other: ShownRun | string): Choice => ({
    name,
    hint,
    onSelect: () => void actions.compareWith(other),
  });
  const choices = [
    ...others.map((other) => choice(`Run ${runs.indexOf(other) + 1}`, describeRun(other.run), other)),
    ...programs.map(({ id, name, about }) => choice(name, about, id)),
  ];
  return <Picker text="Set it beside another of yours" choices={() => [choices]} />;
}

function Remarks({ outcome: { check, isTrying } }: { outcome: ProgramOutcome }): ReactElement {
  const { trials, recording } = check;
  return (
    <>
      {isTrying && <p className="muted">Trying it on other small graphs…</p>}
      {check.verdict === 'right' && trials && !trials.counterexample && (
        <p className="muted">{`A search among ${counted(trials.count, 'small graph')} found none on which it is wrong.`}</p>
      )}
      {recording.saved.length > 0 && (
        <details>
          <summary>{`It saved ${counted(recording.saved.length, 'file')}, in memory only`}</summary>
          {recording.saved.map(({ path, lines, head }) => (
            <div key={path}>
              <b translate="no">{path}</b> <span>{`(${counted(lines, 'line')})`}</span>
              <Printed label={`The top of ${path}`} text={head.join('\n')} />
            </div>
          ))}
        </details>
      )}
    </>
  );
}

export function Outcome({ outcome, onLine }: { outcome: ProgramOutcome; onLine: OnLine }): ReactElement {
  const actions = useProgram();
  const { program, check, judged, runs } = outcome;
  const { recording, error, notes, offer, adapted, trials } = check;
  const { counterexample } = trials ?? {};
  const outdated = useStore(outdatedBy);
  const findings = findingsShown(check, judged);
  const lineButton = (line = 0): ReactNode =>
    line > 0 && <Button icon={Pencil} text={lineName(program, line)} onClick={() => onLine(line)} />;

  const skipped = recording.skipped.filter(
    ({ line }) => !recording.errors.some((each) => each.line === line),
  );
  const notRun = [...notes, ...skipped.map(({ line, why }) => ({ line, message: why }))];
  return (
    <>
      {outdated && (
        <p className="strong program-stale" role="status">
          {outdated === 'code'
            ? 'Out of date: you have changed the code since this run. Press Run to try it again.'
            : `Out of date: this run was on ${outcome.graph.name}. Press Run to try it again.`}
        </p>
      )}
      <Verdict check={check} />
      <RunChooser outcome={outcome} />
      <ol className="findings">
        {error && (
          <Card title={error.isGap ? 'What Starfold lacks' : 'Python says'} actions={lineButton(error.line)}>
            <code translate="no">{error.message}</code>
          </Card>
        )}
        {judged && <FindingCards judged={judged} findings={findings} lineButton={lineButton} />}
        {offer && (
          <Card
            title="It seems to expect another input"
            actions={<Onward text="Run it with that" onClick={() => void actions.takeOffer(outcome)} />}
            text={`Starfold can give it ${describeAdaptation(offer)}.`}
          />
        )}
        {recording.stop && recording.stop.line > 0 && findings.length === 0 && (
          <Card title="Where it was stopped" actions={lineButton(recording.stop.line)} />
        )}
        {counterexample && (
          <Card
            title={`It fails on a graph of ${counted(counterexample.edges.length, 'edge')}`}
            actions={
              <Onward text="Run it on that graph" onClick={() => void actions.runOn(counterexample)} />
            }
            text={counterexample.message}
          />
        )}
      </ol>
      {judged && (
        <RunActions judged={judged}>
          <CompareMenu runs={runs} judged={judged} />
        </RunActions>
      )}
      {judged && <Rounds judged={judged} />}
      {adapted && (
        <p className="muted">{`To suit your program, Starfold gave it ${describeAdaptation(adapted)}.`}</p>
      )}
      <Remarks outcome={outcome} />
      {notRun.length > 0 && (
        <details open={notes.length > 0}>
          <summary>{`${counted(notRun.length, 'part')} of it did not run`}</summary>
          <ul>
            {notRun.map(({ line, message }, place) => (
              <li key={place} className="bar variant">
                <Told text={message} /> {lineButton(line)}
              </li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}
