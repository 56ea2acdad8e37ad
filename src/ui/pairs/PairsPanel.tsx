import { useCallback, useState, type ReactElement } from 'react';
import { inJob, WHOLE_TASK } from '../../steps/cursor';
import type { Frame, TableName, Tables } from '../../steps/frame';
import { askRun } from '../../store/engine';
import { pause } from '../../store/playback';
import { getState, useStore } from '../../store/state';
import { goTo, setGrain } from '../../store/stepping';
import type { Ticket } from '../../worker/engine';
import { mapCells, reduceCells } from './cells';
import { TaskTable } from './TaskTable';
import './pairs.css';

const TABLE_NAMES: Record<TableName, string> = { map: 'Map', reduce: 'Shuffle and reduce' };
/** With longer ids, a pair would not fit its cell, so one table at a time gets the whole width. */
const LONGEST_ID_SIDE_BY_SIDE = 3;

function JobTables({
  ticket,
  stage,
  tables,
}: {
  ticket: Ticket;
  stage: number;
  tables: Tables;
}): ReactElement {
  const { job, title, byPair, map, reduce } = tables;
  const fetchMap = useCallback(
    (block: number) => askRun(ticket, (run) => run.mapRows({ stage, job }, block)),
    [ticket, stage, job],
  );
  const fetchReduce = useCallback(
    (block: number) => askRun(ticket, (run) => run.reduceRows({ stage, job }, block)),
    [ticket, stage, job],
  );
  const choose = (phase: 'map' | 'reduce', task: number): void => {
    const { grain, predicting } = getState();
    pause();
    if (!predicting) setGrain(phase === 'map' || grain === 'line' ? 'line' : 'key');
    goTo(inJob({ stage, job }, phase, task, phase === 'map' || predicting ? 0 : WHOLE_TASK));
  };
  const hasLongIds = useStore((state) => (state.graph?.longestId ?? 0) > LONGEST_ID_SIDE_BY_SIDE);
  const running = reduce ? 'reduce' : 'map';
  const [turned, setTurned] = useState<{ to: TableName; from: TableName }>();
  const unfolded = turned?.from === running ? turned.to : running;
  const foldable = (name: TableName, table: ReactElement): ReactElement =>
    !hasLongIds || name === unfolded ? (
      table
    ) : (
      <button type="button" className="folded-table" onClick={() => setTurned({ to: name, from: running })}>
        {TABLE_NAMES[name]}
      </button>
    );
  return (
    <>
      {foldable(
        'map',
        <TaskTable
          name={TABLE_NAMES.map}
          heads={['Map reads', 'and emits']}
          state={map}
          fetchBlock={fetchMap}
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
            heads={['Key', byPair ? 'Shuffle: copies' : 'Shuffle: values', `Reduce emits (${title})`]}
            state={reduce}
            fetchBlock={fetchReduce}
            cells={reduceCells}
            idsOf={({ key, values }) => [...key, ...values]}
            onChoose={(task) => choose('reduce', task)}
          />
        ) : (
          <p className="pairs-waiting">Shuffle and reduce come after map.</p>
        ),
      )}
    </>
  );
}

export function PairsPanel({
  ticket,
  frame: { tables, cursor },
}: {
  ticket: Ticket;
  frame: Frame;
}): ReactElement {
  return (
    <section className="panel pairs" aria-label="Pairs">
      {tables ? (
        <JobTables
          key={`${ticket} ${cursor.stage} ${tables.job}`}
          ticket={ticket}
          stage={cursor.stage}
          tables={tables}
        />
      ) : (
        <p className="pairs-waiting">There are no pairs.</p>
      )}
    </section>
  );
}
