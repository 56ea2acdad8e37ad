import { Presentation, Square } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted, shorten } from '../../engine/common/wording';
import {
  cellsOf,
  CLASS_COLUMNS,
  findingsAcross,
  verdictCounts,
  type ClassRow,
} from '../../program/class/table';
import { isSameSource } from '../../state/saved/session';
import type { ClassTable } from '../../state/store/program/state';
import { Button, FileButton } from '../common/controls';
import { Fault, Told } from '../common/Told';
import { Scroller, Table, TableMenu } from '../common/Table';
import { useStore } from '../common/hooks';
import { TabBar, useProgram } from '../program/Panes';
import { DoubtWarning } from '../reading/Doubts';
import './class.css';

function Welcome(): ReactElement {
  return (
    <div className="column fill program-welcome">
      <h2>Check a whole class at once</h2>
      <p className="muted">
        Drop the programs, their folder, or the zip from Moodle or Canvas. Each runs on the open graph, in
        this tab, and none leaves your machine.
      </p>
      <div className="row">
        <FileButton label="Zip or programs" className="primary" kind="class" />
        <FileButton label="Class folder" kind="class" takesFolder />
      </div>
    </div>
  );
}

function Findings({ rows }: { rows: ClassRow[] }): ReactElement | undefined {
  const queue = useProgram().class;
  const tallies = findingsAcross(rows);
  if (tallies.length === 0) return undefined;
  return (
    <ul className="row class-findings" aria-label="Findings across the class">
      {tallies.map(({ kind, title, rows: having }, place) => (
        <li key={kind}>
          <Button
            look={place === 0 ? 'primary' : 'outlined'}
            icon={Presentation}
            title="Present an example, without the student’s name or comments"
            onClick={() => void queue.present(having[0])}
          >
            <span className="unseen">Present: </span>
            <span>{`${title}: ${having.length}`}</span>
          </Button>
        </li>
      ))}
    </ul>
  );
}

function Row({ row, isRunning }: { row: ClassRow; isRunning: boolean }): ReactElement {
  const queue = useProgram().class;
  const [, verdict, apis, algorithm, rounds, finding] = cellsOf(row);
  return (
    <tr>
      <th scope="row" translate="no">
        {'program' in row ? (
          <Button look="link" text={row.name} onClick={() => void queue.open(row)} />
        ) : (
          row.name
        )}
      </th>
      <td>
        <span className={verdict ? `verdict-word ${row.result?.counterexample ? '' : verdict}` : 'muted'}>
          {verdict || (isRunning ? 'waiting' : 'not checked')}
        </span>
        {row.result?.counterexample && <small className="class-caveat">only here</small>}
      </td>
      <td translate="no">{apis}</td>
      <td>{algorithm}</td>
      <td>{rounds}</td>
      <td>
        <Told text={String(finding)} />
      </td>
    </tr>
  );
}

function Checked({ table: { rows, graph, isRunning, fault } }: { table: ClassTable }): ReactElement {
  const name = useStore((state) => state.class?.name ?? '');
  const isElsewhere = useStore((state) => !isSameSource(state.graph?.source, graph.source));
  return (
    <>
      <div className="card class-summary">
        <h2 aria-live="polite">{verdictCounts(rows) || 'Starting Python…'}</h2>
        <p className="muted">
          {`${shorten(name, 50)}: ${counted(rows.length, 'row')}, checked on ${graph.name}${isElsewhere ? ', which is no longer the open graph' : ''}.`}
        </p>
        <Fault text={fault} />
        <DoubtWarning doubts={graph.reading?.doubts} />
        <Findings rows={rows} />
      </div>
      <Scroller label="Programs">
        <Table className="figures text" header={CLASS_COLUMNS}>
          {rows.map((row, place) => (
            <Row key={place} row={row} isRunning={isRunning} />
          ))}
        </Table>
      </Scroller>
    </>
  );
}

export function ClassTab(): ReactElement {
  const queue = useProgram().class;
  const isOpen = useStore((state) => state.class !== undefined);
  const table = useStore(({ classTable, class: open }) =>
    classTable?.handle === open?.handle ? classTable : undefined,
  );
  const programs = table?.rows.filter((row) => 'program' in row) ?? [];
  const done = programs.filter(({ result }) => result).length;
  return (
    <section className="panel column program-input class-tab" aria-label="Class">
      <TabBar>
        <span className="push" />
        {table?.isRunning && (
          <progress aria-label="Programs checked" value={done} max={programs.length || 1} />
        )}
        {isOpen && (
          <>
            {table && (
              <TableMenu
                name="Class"
                sheet={() => ({ header: CLASS_COLUMNS, rows: table.rows.map(cellsOf) })}
              />
            )}
            <FileButton label="Another class" kind="class" />
            <Button
              icon={table?.isRunning ? Square : undefined}
              text={table?.isRunning ? 'Stop' : 'Check on the open graph'}
              onClick={table?.isRunning ? queue.stop : queue.check}
            />
          </>
        )}
      </TabBar>
      {table ? <Checked table={table} /> : <Welcome />}
    </section>
  );
}
