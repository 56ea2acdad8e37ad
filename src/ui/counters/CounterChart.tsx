import { scaleBand, scaleLinear } from 'd3-scale';
import { useMemo, type ReactElement } from 'react';
import { iterationsOf, type Stage } from '../../algorithms/run';
import { formatNumber } from '../../common/wording';
import type { Cursor } from '../../steps/cursor';
import { stageMetrics, type Metric } from '../../steps/metrics';
import { useStore } from '../common/use-app';

const [WIDTH, HEIGHT, BASE, TOP] = [150, 60, 48, 11];
const MOST_BARS = 24;
const MOST_NUMBERED = 8;
const SHORT = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 2 });

interface Props {
  stages: Stage[];
  metric: Metric;
  cursor: Cursor;
  live?: number;
}

/** One bar an iteration. Those still to come are outlines, and the present one fills as its counter rises. */
export function CounterChart({ stages, metric, cursor, live = 0 }: Props): ReactElement {
  const hidesFuture = useStore((state) => state.predicting);
  const iterations = useMemo(() => iterationsOf(stages), [stages]);
  const present = cursor.phase === 'start' ? undefined : stages[cursor.stage].iteration;
  const passed =
    stages.slice(0, cursor.stage + Number(cursor.phase === 'test')).findLast(({ iteration }) => iteration)
      ?.iteration ?? 0;
  const first = Math.max(0, Math.min(passed - MOST_BARS / 2, iterations.length - MOST_BARS));
  const bars = iterations
    .slice(first, Math.min(first + MOST_BARS, hidesFuture ? passed : Infinity))
    .map((stage) => {
      const { iteration = 0, jobs } = stage;
      const value = stageMetrics(stage)
        .find(({ label }) => label === metric.label)
        ?.of(jobs);
      const filled =
        iteration <= passed ? (value ?? 0) : iteration === present && metric.isCounter ? live : 0;
      return { iteration, value, filled };
    });
  const slots = Math.max(bars.length, 4);
  const x = scaleBand<number>([...Array(slots).keys()], [0, WIDTH]).padding(0.25);
  const y = scaleLinear([0, Math.max(1, ...bars.map(({ value = 0 }) => value))], [0, BASE - TOP]);
  const told = bars.map(({ value }) => (value === undefined ? 'none' : formatNumber(value))).join(', ');
  return (
    <figure className="counter-chart">
      <figcaption>
        <span>{metric.label}</span> <span>by iteration</span>
      </figcaption>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={`${metric.label} by iteration: ${told}`}>
        <path className="base" d={`M0 ${BASE + 0.5}H${WIDTH}`} />
        {bars.map(({ iteration, value, filled }, i) => (
          <g
            key={iteration}
            transform={`translate(${x(i)} 0)`}
            className={iteration === present ? 'present' : undefined}
          >
            <title>{`Iteration ${iteration}: ${value === undefined ? 'none' : formatNumber(value)}`}</title>
            <rect className="whole" y={BASE - y(value ?? 0)} width={x.bandwidth()} height={y(value ?? 0)} />
            <rect y={BASE - y(filled)} width={x.bandwidth()} height={y(filled)} />
            {slots <= MOST_NUMBERED && value !== undefined && (
              <text
                x={x.bandwidth() / 2}
                y={BASE - y(value) - 2.5}
                fontSize={slots > 5 && value > 999 ? 7 : 9.5}
              >
                {value > 999 ? SHORT.format(value) : value}
              </text>
            )}
            {(slots <= MOST_NUMBERED ||
              iteration === present ||
              (iteration % 5 === 0 && Math.abs(iteration - (present ?? 0)) > 2)) && (
              <text x={x.bandwidth() / 2} y={HEIGHT - 1.5} fontSize={9}>
                {iteration}
              </text>
            )}
          </g>
        ))}
      </svg>
    </figure>
  );
}
