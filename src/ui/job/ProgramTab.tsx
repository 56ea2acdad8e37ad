import { ChevronDown, Download, Play, Square } from 'lucide-react';
import { lazy, Suspense, useMemo, useRef, type ReactElement } from 'react';
import { shorten } from '../../common/wording';
import { RIGHT_CCF, SKELETON, SLIPS, type Starter } from '../../program/starters';
import type { ProgramOutcome } from '../../store/job/state';
import { Button } from '../common/Button';
import { FileButton } from '../common/FileButton';
import { Menu, MenuItem, MenuRule } from '../common/Menu';
import { save } from '../common/save';
import { useApp, useStore } from '../common/use-app';
import type { CodeEditor, LineMark } from './code-editor';
import { InputPane, type TabProps } from './Panes';
import { ProgramResult } from './ProgramResult';
import { useJob, useJobState } from './use-job';

const Code = lazy(() => import('./Code'));

function StartMenu({ label, groups }: { label: string; groups: Starter[][] }): ReactElement {
  const job = useJob();
  const trigger = (
    <Button look="outlined">
      {label} <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {groups.flatMap((starters, place) => [
        place > 0 && <MenuRule key={place} />,
        ...starters.map((starter) => (
          <MenuItem
            key={starter.name}
            name={starter.title}
            hint={starter.hint}
            onSelect={() => job.startFrom(starter)}
          />
        )),
      ])}
    </Menu>
  );
}

function Welcome(): ReactElement {
  const job = useJob();
  return (
    <div className="job-welcome">
      <h2>Drop your PySpark program here</h2>
      <p className="muted">
        A .py file or a notebook runs unchanged, in this tab. It never leaves your machine.
      </p>
      <FileButton label="Open program" className="primary" onFiles={([file]) => void job.openProgram(file)} />
      <p className="muted">or start from</p>
      <div className="row">
        {[RIGHT_CCF, SKELETON].map((starter) => (
          <Button
            key={starter.name}
            look="outlined"
            title={starter.hint}
            onClick={() => job.startFrom(starter)}
          >
            {starter.title}
          </Button>
        ))}
        <StartMenu label="A usual slip" groups={[SLIPS]} />
      </div>
    </div>
  );
}

function marksOf({ recording, judged }: Partial<ProgramOutcome>): LineMark[] {
  const { errors = [], stop } = recording ?? {};
  const faults = [
    ...(judged?.judgement.findings ?? []),
    ...(judged?.run.cutShort === false ? [] : [...errors, stop ?? {}]),
  ];
  return faults.flatMap((fault) =>
    'line' in fault && fault.line ? { line: Number(fault.line), look: 'fault' } : [],
  );
}

export function ProgramTab({ tabs }: TabProps): ReactElement {
  const job = useJob();
  const app = useApp();
  const program = useStore((state) => state.program);
  const isRunning = useJobState(({ running }) => running !== undefined);
  const recording = useJobState(({ outcome }) => outcome?.recording);
  const judged = useJobState(({ outcome }) => outcome?.judged);
  const marks = useMemo(() => marksOf({ recording, judged }), [recording, judged]);
  const editor = useRef<Pick<CodeEditor, 'focus'>>(null);
  const tools = program && (
    <>
      <Button
        className="push"
        icon={Download}
        label="Download the code"
        onClick={() => save(app, program.text, program.name.replace(/\.ipynb$/i, '.py'))}
      />
      <FileButton label="Open program" onFiles={([file]) => void job.openProgram(file)} />
      <StartMenu label="Start from" groups={[[RIGHT_CCF, SKELETON], SLIPS]} />
      <Button
        look="primary"
        className="job-run"
        icon={isRunning ? Square : Play}
        title={isRunning ? undefined : 'Ctrl or ⌘ + Enter'}
        onClick={isRunning ? job.stop : job.run}
      >
        {isRunning ? 'Stop' : 'Run'}
      </Button>
    </>
  );
  return (
    <>
      <InputPane
        head={
          <>
            {tabs}
            {tools}
          </>
        }
        graphIs={<>Whatever path {program ? <b>{shorten(program.name, 28)}</b> : 'it'} reads, it gets</>}
      >
        {program ? (
          <Suspense fallback={<div className="code" />}>
            <Code
              ref={editor}
              label="Your program"
              source={program.text}
              marks={marks}
              onChange={job.code.edit}
              onRun={job.run}
            />
          </Suspense>
        ) : (
          <Welcome />
        )}
      </InputPane>
      <ProgramResult onLine={(line) => editor.current?.focus(line)} />
    </>
  );
}
