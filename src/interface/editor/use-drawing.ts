import { useEffect, useState } from 'react';
import { algorithmNamed } from '../../engine/algorithms';
import { START } from '../../engine/steps/cursor';
import type { Frame } from '../../engine/steps/frame';
import type { App } from '../../state/store/app';
import { useApp } from '../common/hooks';
import type { Ends, Tapped } from '../graph/canvas';

export interface Drawing {
  /** A node's id, or an edge. */
  chosen?: string | Ends;
  onTap: (tapped: Tapped) => void;
  remove: () => void;
  release: () => void;
}

function removeFromGraph({ nodes, state }: App, chosen: string | Ends): void {
  if (typeof chosen === 'string') return nodes.edit({ remove: chosen });
  const { source, target } = chosen;
  const isArc = algorithmNamed(state.getState().settings.algorithm).directed;
  const forth: [string, string] = [source, target];
  nodes.edit({ unlink: isArc ? [forth] : [forth, [target, source]] });
}

/** Drawing is all taps, so that a mouse and a finger do the same: empty space adds, two nodes link. */
export function useDrawing(isEditing: boolean, { scene, cursor }: Frame): Drawing {
  const app = useApp();
  const { nodes, stepping } = app;
  const [picked, setPicked] = useState<string | Ends>();
  const isThere =
    typeof picked === 'string'
      ? scene.nodes.some(({ id }) => id === picked)
      : cursor.phase === 'start' &&
        scene.edges.some(({ source, target }) => source === picked?.source && target === picked.target);
  const chosen = isEditing && isThere ? picked : undefined;
  const release = (): void => setPicked(undefined);
  const remove = (): void => {
    if (chosen !== undefined) removeFromGraph(app, chosen);
    release();
  };

  useEffect(() => {
    const onKey = ({ key, target }: KeyboardEvent): void => {
      if (key === 'Escape') release();
      if ((key === 'Delete' || key === 'Backspace') && !(target as Element).closest('input, textarea'))
        remove();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  });

  const onTap = (tapped: Tapped): void => {
    // Later steps draw pairs that are not the graph's edges.
    if (cursor.phase !== 'start') return stepping.goTo(START);
    if ('edge' in tapped) return setPicked(tapped.edge);
    if ('at' in tapped) return chosen === undefined ? nodes.add(tapped.at) : release();
    if (typeof chosen !== 'string') return setPicked(tapped.node);
    if (chosen !== tapped.node) nodes.edit({ link: [chosen, tapped.node] });
    release();
  };
  return { chosen, onTap, remove, release };
}
