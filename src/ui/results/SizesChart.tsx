import type { ReactElement } from 'react';
import type { SizeCounts } from '../../analysis/components';
import { counted } from '../../common/wording';
import { Chart } from '../charts/Chart';
import { sizesSpec } from './specs';

/** Only the whole reads 100%. */
function share(part: number, whole: number): string {
  return `${Math.min(Math.round((1000 * part) / whole), part < whole ? 999 : 1000) / 10}%`;
}

export function SizesChart({
  sizes,
  nodes,
  edges,
}: {
  sizes: SizeCounts;
  nodes: number;
  edges?: [largest: number, all: number];
}): ReactElement {
  const largest = sizes.at(-1)?.[0] ?? 0;
  return (
    <Chart spec={sizesSpec(sizes)}>
      {largest > 0 && (
        <p className="muted">
          The largest component has {counted(largest, 'node')} ({share(largest, nodes)})
          {edges && edges[1] > 0 && ` and ${counted(edges[0], 'edge')} (${share(...edges)})`}.
        </p>
      )}
    </Chart>
  );
}
