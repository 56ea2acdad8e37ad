import { medianSeconds, type Sample } from './measure';
import type { Table } from './section';

export function seconds(value: number): string {
  return value < 0.1 ? `${(1000 * value).toPrecision(3)} ms` : `${value.toFixed(value < 10 ? 2 : 1)} s`;
}

export function secondsWithRange(samples: Sample[]): string {
  if (samples.length === 1) return seconds(samples[0].seconds);
  const all = samples.map((sample) => sample.seconds);
  return `${seconds(medianSeconds(samples))} (${Math.min(...all).toFixed(2)}–${Math.max(...all).toFixed(2)})`;
}

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / 1e6)} MB`;
}

export function times(ratio: number): string {
  return `${ratio.toFixed(1)}×`;
}

export function verdict(target: string, met: boolean): string {
  return `${target}: ${met ? 'met' : 'MISSED'}`;
}

export function markdown([heading, ...rows]: Table): string {
  const widths = heading.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => row[column].length)),
  );
  return [heading, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}
