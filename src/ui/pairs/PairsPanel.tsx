import { useCallback, type ReactElement } from 'react';
import { inJob, WHOLE_TASK } from '../../steps/cursor';
import type { Frame, Tables } from '../../steps/frame';
import { askRun } from '../../store/engine';
import { pause } from '../../store/playback';
import { getState } from '../../store/state';
import { goTo, setGrain } from '../../store/stepping';
import type { Ticket } from '../../worker/engine';
import { mapCells, reduceCells } from './cells';
import { TaskTable } from './TaskTable';
import './pairs.css';

function JobTables({
  ticket,
  stage,
  tables,
}: {
  ticket: Ticket;
  stage: number;
  tables: Tables;
}): ReactElement {
  const { job, byPair, map, reduce } = tables;
  const fetchMap = useCallback(
    (block: number) => askRun(ticket, (run) => run.mapRows({ stage, job }, block)),
    [ticket, stage, job],
  );
  const fetchReduce = useCallback(
    (block: number) =>
      askRun(ticket, (run) => run.reduceRows({ stage, job }, block)),
    [ticket, stage, job],
  );
  const choose = (phase: 'map' | 'reduce', task: number): void => {
    const { grain, predicting } = getState();
    pause();
    if (!predicting) setGrain(phase === 'map' || grain === 'line' ? 'line' : 'key');
    goTo(inJob({ stage, job }, phase, task, phase === 'map' || predicting ? 0 : WHOLE_TASK));
  };
  return (
    <>
      <TaskTable
        name="Map"
        heads={['Map reads', 'and emits']}
        state={map}
        fetchBlock={fetchMap}
        cells={mapCells}
        idsOf={({ input }) => input}
        onChoose={(task) => choose('map', task)}
      />
      {reduce ? (
        <TaskTable
          name="Shuffle and reduce"
          heads={['Key', byPair ? 'Shuffle: copies' : 'Shuffle: values', 'Reduce emits']}
          state={reduce}
          fetchBlock={fetchReduce}
          cells={reduceCells}
          idsOf={({ key, values }) => [...key, ...values]}
          onChoose={(task) => choose('reduce', task)}
        />
      ) : (
        <p className="pairs-waiting">Shuffle and reduce come after map.</p>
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
