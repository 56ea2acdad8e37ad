import { useState, type ReactElement } from 'react';
import { ALGORITHMS } from '../../engine/algorithms';
import type { Cost } from '../../engine/analysis/cost';
import type { OpenGraph } from '../../state/store/open-graph';
import { useAnswer, useStore } from '../common/hooks';
import { Button } from '../common/controls';

/** Past this size, running every algorithm takes long enough to ask first. */
const MOST_UNASKED_EDGES = 1_000_000;

interface Costs {
  /** In the order of ALGORITHMS, as far as they are known. */
  costs: Cost[];
  isRunning: boolean;
  fault?: string;
  setWanted: (isWanted: boolean) => void;
}

/** Runs every algorithm on the open graph, one after another, with the present options. */
export function useCosts(graph: OpenGraph): Costs {
  const { idOrder, asGiven, dedup } = useStore((state) => state.settings);
  const [isWanted, setWanted] = useState(graph.edges <= MOST_UNASKED_EDGES);
  const [costs, setCosts] = useState<Cost[]>([]);
  const { fault } = useAnswer(
    async (signal: AbortSignal) => {
      if (!isWanted) return;
      let known: Cost[] = [];
      setCosts(known);
      for (const { name: algorithm } of ALGORITHMS) {
        known = [
          ...known,
          await graph.ask('analysis.cost', { algorithm, idOrder, asGiven, dedup }, { signal }),
        ];
        setCosts(known);
      }
    },
    [graph, isWanted, idOrder, asGiven, dedup],
  );
  return { costs, isRunning: isWanted && !fault && costs.length < ALGORITHMS.length, fault, setWanted };
}

export function CostsProgress({ costs, isRunning, fault, setWanted }: Costs): ReactElement | null {
  if (fault) return <p className="fault">{fault}</p>;
  if (costs.length === ALGORITHMS.length) return null;
  return (
    <div className={isRunning ? 'row late' : 'row'}>
      {isRunning && <progress aria-label="Algorithms run" value={costs.length} max={ALGORITHMS.length} />}
      <Button text={isRunning ? 'Cancel' : 'Run every algorithm'} onClick={() => setWanted(!isRunning)} />
    </div>
  );
}
