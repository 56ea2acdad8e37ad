import type { ReactElement } from 'react';
import { EDGE_LOOKS, kindsIn, SETTLED } from '../../figures/looks';
import type { Scene, SceneNode } from '../../steps/scene-types';

const NODE_LOOKS: [look: string, meaning: string, has: (node: SceneNode) => unknown][] = [
  ['settled', SETTLED, ({ colour }) => colour !== undefined],
  ['gone', 'has left', ({ faded }) => faded === 'gone'],
  ['held', 'label', ({ badges }) => badges?.some(({ changed }) => !changed)],
  ['changed', 'new label', ({ badges }) => badges?.some(({ changed }) => changed)],
];

/** Lists only what this step draws. The key and the minimum carry their own tags. */
export function Legend({ scene }: { scene: Scene }): ReactElement {
  return (
    <ul className="legend" aria-label="Legend">
      {kindsIn([scene]).map((kind) => {
        const { colour, width, dash } = EDGE_LOOKS[kind];
        return (
          <li key={kind}>
            <svg viewBox="0 0 22 8" aria-hidden>
              <path
                d="M0 4H22"
                stroke={`var(--${colour})`}
                strokeWidth={width}
                strokeDasharray={dash?.join(' ')}
              />
            </svg>
            {scene.legend[kind]}
          </li>
        );
      })}
      {NODE_LOOKS.filter(([, , has]) => scene.nodes.some(has)).map(([look, meaning]) => (
        <li key={look}>
          <i className={look} />
          {meaning}
        </li>
      ))}
    </ul>
  );
}
