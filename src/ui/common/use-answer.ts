import { useEffect, useState } from 'react';
import { connection } from '../../store/engine';
import { messageOf } from '../../store/notices';
import { newTicket } from '../../worker/connection';
import type { Ticket } from '../../worker/engine';

export interface Answer<Value> {
  /** The latest answer, which while `waiting` is that to an earlier question. */
  value?: Value;
  fault?: string;
  waiting: boolean;
}

/** Returns nothing when there is nothing to ask. Work that takes the ticket is cancelled with the question. */
export type Ask<Value> = (ticket: Ticket) => Promise<Value> | undefined;

/** Asks the worker whenever `ask` changes, so wrap it in useCallback. A late answer is dropped. */
export function useAnswer<Value>(ask: Ask<Value>): Answer<Value> {
  const [latest, setLatest] = useState<{ to?: Ask<Value>; value?: Value; fault?: string }>({});
  useEffect(() => {
    const [ticket, asked] = [newTicket(), connection()];
    let isWanted = true;
    Promise.resolve(ask(ticket)).then(
      (value) => isWanted && setLatest({ to: ask, value }),
      (error) => isWanted && setLatest({ to: ask, fault: messageOf(error) }),
    );
    return () => {
      isWanted = false;
      void asked.engine.cancel(ticket);
    };
  }, [ask]);
  return { value: latest.value, fault: latest.fault, waiting: latest.to !== ask };
}
