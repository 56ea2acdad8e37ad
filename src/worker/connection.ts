import { wrap, type Remote } from 'comlink';
import type { Engine, Ticket } from './engine';
import { carryInputErrors } from './errors';
import type { LiveRun } from './live-run';

carryInputErrors();

let lastTicket = 0;

export function newTicket(): Ticket {
  return ++lastTicket;
}

/**
 * The page's end of one worker. Each graph gets a worker of its own: closing it ends any work and frees
 * all its memory at once, and what was asked of it is never answered.
 */
export class Connection {
  readonly engine: Remote<Engine>;
  onDeath?: () => void;
  isClosed = false;
  private readonly worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

  constructor() {
    const { port1, port2 } = new MessageChannel();
    this.worker.postMessage(null, [port2]);
    this.engine = wrap<Engine>(port1);
    this.worker.addEventListener('error', () => this.die());
    // Locks exist only on https and on localhost.
    if (navigator.locks) void this.watch(`starfold-worker-${crypto.randomUUID()}`);
  }

  run(ticket: Ticket): Remote<LiveRun> {
    return (this.engine.runs as unknown as Record<Ticket, Remote<LiveRun>>)[ticket];
  }

  close(): void {
    this.isClosed = true;
    this.worker.terminate();
  }

  private async watch(lock: string): Promise<void> {
    await this.engine.holdLock(lock);
    await navigator.locks.request(lock, () => this.die());
  }

  private die(): void {
    if (this.isClosed) return;
    this.close();
    this.onDeath?.();
  }
}
