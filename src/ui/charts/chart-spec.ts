export interface Series {
  name: string;
  points: [x: number, y: number][];
}

export interface Axis {
  label: string;
  /** `band` gives each x a slot of its own, named by `names` if there are any. */
  scale: 'linear' | 'log' | 'band';
  names?: string[];
}

export interface ChartSpec {
  title: string;
  x: Axis;
  y: Axis;
  mark: 'bar' | 'line' | 'dot';
  series: Series[];
  /** Level lines to compare with. */
  guides?: { y: number; label: string }[];
}

export function xValuesOf({ series }: ChartSpec): number[] {
  return [...new Set(series.flatMap(({ points }) => points.map(([x]) => x)))].sort((a, b) => a - b);
}

/** The table behind a chart: a row for each x, a column for each series. */
export function tableOf(spec: ChartSpec): { header: string[]; rows: (string | number)[][] } {
  const { x, series } = spec;
  const columns = series.map(({ points }) => new Map(points));
  return {
    header: [x.label, ...series.map(({ name }) => name)],
    rows: xValuesOf(spec).map((at) => [
      x.names?.[at] ?? at,
      ...columns.map((column) => column.get(at) ?? ''),
    ]),
  };
}
