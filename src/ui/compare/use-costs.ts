import { useCallback, useState } from 'react';
import { ALGORITHMS } from '../../algorithms';
import type { Cost } from '../../analysis/cost';
import { engine } from '../../store/engine';
import { useStore, type OpenGraph } from '../../store/state';
import type { Ticket } from '../../worker/engine';
import { useAnswer } from '../common/use-answer';

/** Past this size, running every algorithm takes long enough to ask first. */
const MOST_UNASKED_EDGES = 1_000_000;

/** Kept for as long as the graph is open, so that Compare and Results share one set of runs. */
const measured = new WeakMap<OpenGraph, Map<string, Cost>>();

export interface Costs {
  /** In the order of ALGORITHMS, as far as they are known. */
  costs: Cost[];
  isRunning: boolean;
  fault?: string;
  setWanted: (isWanted: boolean) => void;
}

/** Runs every algorithm on the open graph, one after another, with the present options. */
export function useCosts(graph: OpenGraph): Costs {
  const idOrder = useStore((state) => state.run?.settings.idOrder ?? 'auto');
  const asGiven = useStore((state) => state.settings.asGiven);
  const dedup = useStore((state) => state.settings.dedup);
  const [isWanted, setWanted] = useState(graph.edges <= MOST_UNASKED_EDGES);
  const [, setLatest] = useState<Cost>();
  const keyOf = useCallback(
    (algorithm: string) => [algorithm, idOrder, asGiven, dedup].join(),
    [idOrder, asGiven, dedup],
  );
  const measure = useCallback(
    async (ticket: Ticket) => {
      const known = measured.get(graph) ?? new Map<string, Cost>();
      measured.set(graph, known);
      for (const { name } of isWanted ? ALGORITHMS : []) {
        if (known.has(keyOf(name))) continue;
        const cost = await engine().cost(ticket, { algorithm: name, idOrder, asGiven, dedup });
        known.set(keyOf(name), cost);
        setLatest(cost);
      }
    },
    [graph, isWanted, keyOf, idOrder, asGiven, dedup],
  );
  const { fault } = useAnswer(measure);
  const costs = ALGORITHMS.flatMap(({ name }) => measured.get(graph)?.get(keyOf(name)) ?? []);
  return { costs, isRunning: isWanted && !fault && costs.length < ALGORITHMS.length, fault, setWanted };
}
