import type { Remote } from 'comlink';
import type { Settings } from '../algorithms/settings';
import { Connection } from '../worker/connection';
import type { Engine, Ticket } from '../worker/engine';
import type { LiveRun } from '../worker/live-run';
import type { RunState } from './state';

/** How long a run may take to end before its first stages are shown without the rest. */
const PATIENCE_MS = 150;
const SPARE_DELAY_MS = 100;

let current: Connection | undefined;
let spare: Connection | undefined;
const liveRuns = new Map<Ticket, Connection>();

/** A worker for a new graph. The next one is started ahead, so that an edit need not wait for it. */
export function freshConnection(): Connection {
  const connection = spare && !spare.isClosed ? spare : new Connection();
  spare = undefined;
  return connection;
}

/** Whatever ended one worker may have ended the spare too, before the page has heard. */
export function dropSpare(): void {
  spare?.close();
  spare = undefined;
}

export function adopt(connection: Connection): void {
  current?.close();
  current = connection;
  for (const [ticket, owner] of liveRuns) if (owner.isClosed) liveRuns.delete(ticket);
  setTimeout(() => (spare ??= new Connection()), SPARE_DELAY_MS);
}

export function connection(): Connection {
  if (!current) throw new Error('No graph is open');
  return current;
}

export function engine(): Remote<Engine> {
  return connection().engine;
}

export function isLive(ticket: Ticket): boolean {
  return liveRuns.has(ticket);
}

/** Asks something of a run. If the run is replaced first, the answer never comes, so it can never show. */
export function askRun<Answer>(
  ticket: Ticket,
  ask: (run: Remote<LiveRun>) => Promise<Answer>,
): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const owner = liveRuns.get(ticket);
    if (!owner) return;
    ask(owner.run(ticket)).then(
      (answer) => isLive(ticket) && resolve(answer),
      (error) => isLive(ticket) && reject(error),
    );
  });
}

export function closeRun(ticket: Ticket): void {
  void liveRuns.get(ticket)?.engine.cancel(ticket);
  liveRuns.delete(ticket);
}

/** Starts a run, and waits for its first stage. */
export async function launch(
  owner: Connection,
  ticket: Ticket,
  settings: Settings,
  replaces: Ticket[] = [],
): Promise<RunState> {
  liveRuns.set(ticket, owner);
  const facts = await owner.engine.startRun(ticket, settings, replaces);
  for (const old of replaces) liveRuns.delete(old);
  return { ticket, ...facts, ...(await askRun(ticket, (run) => run.progress(0, PATIENCE_MS))) };
}

/** Reports a run's stages as they finish. */
export async function follow(from: RunState, onProgress: (run: RunState) => void): Promise<void> {
  for (let run = from; !run.ending;) {
    const known = run.stages;
    const { stages, ending } = await askRun(run.ticket, (live) => live.progress(known.length, PATIENCE_MS));
    run = { ...run, stages: known.concat(stages), ending };
    onProgress(run);
  }
}
