import { Pencil } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import type { ProgramFinding } from '../../program/judge/judgement';
import { listingOf } from '../../program/modules';
import type { Cursor } from '../../engine/steps/cursor';
import type { Frame } from '../../engine/steps/frame';
import type { ShownRun } from '../../state/store/program/state';
import { Button } from '../common/controls';
import { useApp, useStore } from '../common/hooks';
import { Variables } from '../pseudocode/Pseudocode';
import { formatNumber } from '../../engine/common/wording';
import type { ProgramRun, RowTable } from '../../program/recording';
import { Scroller, Table, TableMenu } from '../common/Table';
import Code, { type LineMark } from './Code';
import { Printed } from './Printed';
import { Paragraph } from '../common/Told';

interface KeyTable extends RowTable {
  title: string;
  columns: string[];
}

/** The rows that the key of this step gets from a DataFrame's shuffle, and those that it gives. */
function tablesAt({ cursor, scene }: Frame, { rounds, graph }: ProgramRun): KeyTable[] | undefined {
  const key = cursor.phase === 'reduce' ? scene.nodes.find(({ isKey }) => isKey)?.id : undefined;
  const { keys, tables } = rounds[cursor.stage]?.jobs[cursor.job]?.calls ?? {};
  const ofKey = key !== undefined && keys ? tables?.byKey[keys.indexOf(graph.ids.indexOf(key))] : undefined;
  const titles =
    ofKey?.length === 2 ? ['Rows in', 'Rows out'] : ['Left rows in', 'Right rows in', 'Rows out'];
  return ofKey?.map((table, at) => ({ ...table, title: titles[at], columns: tables?.columns[at] ?? [] }));
}

function KeyRows({ tables }: { tables: KeyTable[] }): ReactElement {
  return (
    <Scroller label="Rows of this key" className="key-rows">
      {tables.map(({ title, columns, rows, count }) => {
        const shown = count > rows.length ? `${rows.length} of ${formatNumber(count)}` : count || 'none';
        return (
          <div key={title} className="with-menu">
            <Table
              className=""
              caption={`${title}: ${shown}`}
              header={columns.map((name) => (
                <code key={name}>{name}</code>
              ))}
              rows={rows}
            />
            <TableMenu name={title} sheet={() => ({ header: columns, rows })} />
          </div>
        );
      })}
    </Scroller>
  );
}

const ORDER = ['running', 'within', 'ran'];

/** A recorded job names each line of its code by its number in the program. */
function marksOf({ loop, map, reduce }: Frame['code']): LineMark[] {
  const marks = [...reduce, ...map, ...loop].flatMap(({ id, state }) =>
    state ? { line: Number(id), look: state } : [],
  );
  return marks
    .sort((a, b) => ORDER.indexOf(a.look) - ORDER.indexOf(b.look))
    .filter(({ line }, place) => marks.findIndex((mark) => mark.line === line) === place);
}

function printedBy({ stage, phase }: Cursor, { run, listing }: ShownRun): string {
  const ended = phase === 'test' ? stage : stage - 1;
  const isOver = phase === 'test' && ended === run.rounds.length - 1;
  return listing?.printed.slice(0, isOver ? undefined : (run.rounds[ended] ?? run).printed) ?? '';
}

/** The finding that is about this very step. */
function findingAt({ cursor, scene }: Frame, judged?: ShownRun): ProgramFinding | undefined {
  const key = cursor.job === 0 ? scene.nodes.find(({ isKey }) => isKey)?.id : undefined;
  return judged?.judgement.findings.find(
    (finding) =>
      finding.round === cursor.stage + 1 &&
      (finding.key === undefined ? cursor.phase === 'test' : finding.key === key),
  );
}

/** Takes the pseudocode's place: the user's own source with its running line, and what it has printed so far. */
export default function ProgramListing({ frame }: { frame: Frame }): ReactElement {
  const { screen } = useApp();
  const judged = useStore(({ replayed }) => replayed?.judged);
  const { code, cursor } = frame;
  const marks = useMemo(() => marksOf(code), [code]);
  const finding = findingAt(frame, judged);
  const program = judged?.listing?.program;
  const source = useMemo(() => (program ? listingOf(program).source : ''), [program]);
  const tables = judged && tablesAt(frame, judged.run);
  return (
    <section className="panel pseudocode column program-listing" aria-label="Pseudocode">
      <div className="panel-head">
        <h2 className="clip" translate={program && 'no'}>
          {program?.name ?? 'My job'}
        </h2>
        <Variables variables={code.variables} />
        <Button
          className="muted about"
          icon={Pencil}
          label="Back to your job"
          onClick={() => screen.showView('check')}
        />
      </div>
      {judged?.listing ? (
        <>
          <Code label="Your program" source={source} marks={marks} />
          {tables && <KeyRows tables={tables} />}
          {!finding && !tables && <Printed text={printedBy(cursor, judged)} follows />}
        </>
      ) : (
        <p className="muted">These rounds are the output that your job saved, so there is no code to show.</p>
      )}
      <Paragraph className="scroller found" tabIndex={0} text={finding?.message} />
    </section>
  );
}
