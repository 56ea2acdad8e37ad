import type { ReactElement } from 'react';
import { describeSettings } from '../../engine/algorithms/settings';
import { formatNumber } from '../../engine/common/wording';
import { PARTITION_COUNTS } from '../../state/saved/session';
import { stageTitle } from '../../engine/steps/metrics';
import type { RunState } from '../../state/store/state';
import { Chart } from '../charts/Chart';
import type { ChartSpec } from '../charts/chart-spec';
import { Select } from '../common/controls';
import { useAnswer, useApp, useStore } from '../common/hooks';

export function LoadChart({ run: { ask, stages, settings } }: { run: RunState }): ReactElement {
  const jobs = stages.flatMap((at, stage) =>
    at.iteration
      ? at.jobs.map((summary, job) => ({
          ...summary,
          stage,
          job,
          name: `${stageTitle(at)}: ${summary.title}`,
        }))
      : [],
  );
  const mostSkewed = jobs.reduce(
    (best, { largestGroup }, i) => (largestGroup > jobs[best].largestGroup ? i : best),
    0,
  );
  const { changeCharts } = useApp().screen;
  const { loadOf = mostSkewed, partitions } = useStore((state) => state.charts);
  const chosen = loadOf < jobs.length ? loadOf : mostSkewed;
  const { stage, job } = jobs[chosen];
  const { value: load = [] } = useAnswer(
    (signal) => ask('analysis.load', { place: { stage, job }, partitions }, { signal }),
    [ask, stage, job, partitions],
  );
  const mean = load.reduce((sum, pairs) => sum + pairs, 0) / (load.length || 1);
  const spec: ChartSpec = {
    title: 'Load by reducer',
    about: [describeSettings(settings), jobs[chosen].name, `${partitions} partitions`],
    x: { label: 'Partition', scale: 'band' },
    y: { label: 'Pairs received', scale: 'linear' },
    mark: 'bar',
    series: [{ name: 'Pairs received', points: load.map((pairs, partition) => [partition, pairs]) }],
    guides: [{ y: mean, label: 'even share' }],
  };
  return (
    <Chart spec={spec}>
      <div className="row">
        <Select
          label="Job"
          choices={jobs.map(({ name }, i) => [i, name])}
          value={chosen}
          onChange={(loadOf) => changeCharts({ loadOf })}
        />
        <Select
          label="Hash partitions"
          choices={PARTITION_COUNTS.map((count) => [count, count])}
          value={partitions}
          onChange={(partitions) => changeCharts({ partitions })}
        />
      </div>
      <p className="muted">
        {mean > 0 && (
          <b>{`The busiest partition gets ${formatNumber(Math.round((10 * Math.max(...load)) / mean) / 10)} times an even share. `}</b>
        )}
        A partition is one machine’s share of the keys. All of a star’s pairs go to its centre’s partition.
        This is a count of pairs, not a cluster’s time.
      </p>
    </Chart>
  );
}
