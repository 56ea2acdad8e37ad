import { Download, Play, Square } from 'lucide-react';
import { lazy, Suspense, useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { shorten } from '../../engine/common/wording';
import { moduleAt } from '../../program/modules';
import { FINISHED, SKELETONS, SLIPS, type Starter } from '../../program/starters';
import type { ProgramOutcome } from '../../state/store/program/state';
import { Button, FileButton, Form, Input, Select } from '../common/controls';
import { Picker, type Choice } from '../common/Menu';
import { saveItem } from '../common/save';
import { useApp, useFields, useStore } from '../common/hooks';
import type { LineMark } from './Code';
import { findingsShown } from './Outcome';
import { InputPane, useProgram } from './Panes';
import { ProgramResult } from './ProgramResult';

const Code = lazy(() => import('./Code'));

/** An exercise offers only skeletons, since a slip too shows most of the answer. */
function useStarters(): [starters: Starter[], slips: Starter[]] {
  const isExercise = useStore((state) => state.exercise !== undefined);
  return isExercise ? [SKELETONS, []] : [[...FINISHED, ...SKELETONS], SLIPS];
}

function StartMenu({ label, groups }: { label: string; groups: Starter[][] }): ReactElement {
  const actions = useProgram();
  const choiceOf = (starter: Starter): Choice => ({
    name: starter.title,
    hint: starter.hint,
    onSelect: () => actions.startFrom(starter),
  });
  return <Picker text={label} choices={() => groups.map((starters) => starters.map(choiceOf))} />;
}

function Welcome(): ReactElement {
  const [starters, slips] = useStarters();
  const actions = useProgram();
  return (
    <div className="column fill program-welcome">
      <h2>Drop your PySpark program here</h2>
      <p className="muted">
        A .py file or a notebook runs unchanged, in this tab. It never leaves your machine.
      </p>
      <FileButton label="Open program" className="primary" />
      <p className="muted">or start from</p>
      <div className="row">
        {starters.map((starter) => (
          <Button
            key={starter.name}
            text={starter.title}
            title={starter.hint}
            onClick={() => actions.startFrom(starter)}
          />
        ))}
        {slips.length > 0 && <StartMenu label="A usual slip" groups={[slips]} />}
      </div>
    </div>
  );
}

/** In the listing's numbers. */
function faultLines({ check, judged }: ProgramOutcome): number[] {
  const faults = [
    ...findingsShown(check, judged),
    check.error,
    judged?.run.cutShort === false ? undefined : check.recording.stop,
  ];
  return faults.flatMap((fault) => fault?.line || []);
}

/** The file that holds a line of the listing, which is undefined for the program's own, and the line within it. */
function placeIn({ program }: ProgramOutcome, line: number): { name?: string; line: number } {
  return moduleAt(program, line) ?? { line };
}

export function ProgramTab(): ReactElement {
  const actions = useProgram();
  const app = useApp();
  const { program, outcome } = useFields('program', 'outcome');
  const isRunning = useStore(({ running }) => running !== undefined);
  const [chosen, setChosen] = useState<string>();
  const module = program?.modules?.find(({ name }) => name === chosen);
  // The trials' news must not scroll the editor, so the marks go by their lines alone.
  const lines = outcome
    ? faultLines(outcome)
        .map((line) => placeIn(outcome, line))
        .flatMap(({ name, line }) => (name === module?.name ? line : []))
        .join()
    : '';
  const ran = outcome?.runs;
  const marks = useMemo(
    (): LineMark[] =>
      ran && lines ? lines.split(',').map((line) => ({ line: Number(line), look: 'fault' })) : [],
    [ran, lines],
  );
  const focusLine = useRef<(line: number) => void>(null);
  const goTo = (line: number): void => {
    const place = outcome && placeIn(outcome, line);
    flushSync(() => setChosen(place?.name));
    focusLine.current?.(place?.line ?? line);
  };
  useEffect(() => {
    if (!isRunning) actions.warm();
  }, [actions, isRunning]);
  const offered = useStarters();
  const tools = program && (
    <>
      <Button
        className="push"
        icon={Download}
        label="Download the code"
        onClick={() => saveItem({ kind: 'program', input: program }).catch(app.notices.error)}
      />
      <FileButton label="Open program" />
      <StartMenu label="Start from" groups={offered} />
      <Button
        look="primary"
        className="program-run"
        icon={isRunning ? Square : Play}
        text={isRunning ? 'Stop' : 'Run'}
        title={isRunning ? undefined : 'Ctrl or ⌘ + Enter'}
        onClick={isRunning ? actions.stop : actions.run}
      />
    </>
  );
  return (
    <>
      <InputPane
        tools={tools}
        graphIs={<>Whatever path {program ? <b>{shorten(program.name, 28)}</b> : 'it'} reads, it gets</>}
      >
        {program ? (
          <Suspense fallback={<div className="fill code" />}>
            <Code
              key={module?.name}
              ref={focusLine}
              label="Your program"
              source={(module ?? program).text}
              marks={marks}
              onChange={module ? (text) => actions.code.editModule(module.name, text) : actions.code.edit}
              onRun={actions.run}
            />
          </Suspense>
        ) : (
          <Welcome />
        )}
        {program && (
          <Form className="row program-setup" onSubmit={actions.run}>
            {program.modules && (
              <Select
                label="File"
                className="row"
                translate="no"
                choices={[['', program.name], ...program.modules.map(({ name }) => [name, name] as const)]}
                value={module?.name ?? ''}
                onChange={setChosen}
              />
            )}
            <Input
              label="Arguments"
              className="row program-arguments"
              translate="no"
              spellCheck={false}
              autoCapitalize="off"
              placeholder="none"
              value={program.args ?? ''}
              onChange={actions.code.setArguments}
            />
          </Form>
        )}
      </InputPane>
      <ProgramResult onLine={goTo} />
    </>
  );
}
