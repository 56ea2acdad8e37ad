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

export function milliseconds(value: number): string {
  return `${Math.round(value)} ms`;
}

/** The browser reports only the tasks of 50 ms or more. */
export function longestTask(ms: number): string {
  return ms > 0 ? milliseconds(ms) : 'under 50 ms';
}

export function times(ratio: number, decimals = 1): string {
  return `${ratio.toFixed(decimals)}×`;
}

export function markdown([heading, ...rows]: Table): string {
  const widths = heading.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => row[column].length)),
  );
  return [heading, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

/** The page, with the block under the marker `<!-- bench: name -->` replaced. */
export function withBlock(page: string, name: string, block: string): string {
  const marker = `<!-- bench: ${name} -->\n\n`;
  const start = page.indexOf(marker) + marker.length;
  if (start < marker.length) throw new Error(`The page has no marker for ${name}.`);
  const end = page.indexOf('\n\n', start);
  return page.slice(0, start) + block + (end < 0 ? '\n' : page.slice(end));
}
