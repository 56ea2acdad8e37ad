import { useState, type ReactElement, type ReactNode } from 'react';
import { inJob, WHOLE_TASK } from '../../engine/steps/cursor';
import { ROWS_PER_BLOCK, type TableName, type Tables, type TableState } from '../../engine/steps/frame';
import { TableMenu } from '../common/Table';
import { useApp } from '../common/hooks';
import { stepNames, type AtStep } from '../step/trail';
import { mapCells, reduceCells } from './cells';
import { TaskTable } from './TaskTable';
import './pairs.css';

const TABLE_NAMES: Record<TableName, string> = { map: 'Map', reduce: 'Shuffle and reduce' };

function JobTables({ run, frame, tables }: AtStep & { tables: Tables }): ReactElement {
  const [{ ask }, { stage, cursor }] = [run, frame];
  const app = useApp();
  const { playback, stepping } = app;
  const { job, byPair, map, reduce } = tables;
  const place = { stage, job };
  const choose = (phase: 'map' | 'reduce', task: number): void => {
    const { grain, predicting } = app.state.getState();
    playback.pause();
    if (!predicting) stepping.setGrain(phase === 'map' || grain === 'line' ? 'line' : 'key');
    stepping.goTo(inJob(place, phase, task, phase === 'map' || predicting ? 0 : WHOLE_TASK));
  };
  // One table at a time is enough to take in, so the other waits at the side.
  const running = reduce ? 'reduce' : 'map';
  const [turned, setTurned] = useState<{ to: TableName; from: TableName }>();
  const unfolded = turned?.from === running ? turned.to : running;
  const foldable = (name: TableName, table: ReactElement): ReactElement =>
    name === unfolded ? (
      table
    ) : (
      <button
        type="button"
        className="muted folded-table"
        onClick={() => setTurned({ to: name, from: running })}
      >
        <span>{TABLE_NAMES[name]}</span>
      </button>
    );
  return (
    <>
      {foldable(
        'map',
        <TaskTable
          name={TABLE_NAMES.map}
          heads={['Map reads a pair', 'and emits these records (key, value)']}
          state={map}
          fetchBlock={(block) => ask('run.mapRows', { place, block })}
          cells={mapCells}
          idsOf={({ input }) => input}
          onChoose={(task) => choose('map', task)}
        />,
      )}
      {foldable(
        'reduce',
        reduce ? (
          <TaskTable
            name={TABLE_NAMES.reduce}
            heads={['Key', `${byPair ? 'Copies' : 'Values'} after the shuffle`, 'Its reducer emits']}
            state={reduce}
            fetchBlock={(block) => ask('run.reduceRows', { place, block })}
            cells={reduceCells}
            idsOf={({ key, values }) => [...key, ...values]}
            onChoose={(task) => choose('reduce', task)}
          />
        ) : (
          <p className="centred vacant fill muted">Shuffle and reduce come after map.</p>
        ),
      )}
      {tables[unfolded] && (
        <TableMenu
          name={TABLE_NAMES[unfolded]}
          about={stepNames(run, frame)}
          sheet={() => ask('export.table', { name: unfolded, cursor })}
        />
      )}
    </>
  );
}

export function PairsPanel({ run, frame }: AtStep): ReactElement {
  const { tables, stage } = frame;
  return (
    <section className="panel pairs" aria-label="Pairs">
      {tables ? (
        <JobTables key={`${run.id} ${stage} ${tables.job}`} {...{ run, frame, tables }} />
      ) : (
        <p className="centred vacant fill muted">There are no pairs.</p>
      )}
    </section>
  );
}

function cellsOf<Row>(
  table: TableState<Row> | undefined,
  cells: (row: Row, out?: number) => ReactNode[],
): ReactNode[] | undefined {
  if (!table?.current) return undefined;
  const { row, emitted } = table.current;
  return cells(table.block.rows[row % ROWS_PER_BLOCK], row < table.done ? Infinity : emitted);
}

/** The running task's row of the table, large enough for a lecture room. */
export function TaskCard({ tables }: { tables?: Tables }): ReactElement | null {
  const reducing = cellsOf(tables?.reduce, reduceCells);
  const cells = reducing ?? cellsOf(tables?.map, mapCells);
  if (!cells) return null;
  const names = reducing ? ['Key', tables?.byPair ? 'Copies' : 'Values', 'Emits'] : ['Map reads', 'Emits'];
  return (
    <section className="panel task-card" aria-label="Pairs">
      <dl>
        {names.map((name, i) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd className="cell">{cells[i]}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
