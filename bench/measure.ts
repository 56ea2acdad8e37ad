import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { COMMAND, programPath } from './paths';

/** One whole process, from launch to exit. */
export interface Sample {
  seconds: number;
  /** Peak resident memory. Only Node programs report it. */
  bytes: number;
  output: string;
}

export function runProcess(command: string, args: string[], expectedStatus = 0): Sample {
  const began = performance.now();
  const { status, signal, error, stdout, stderr, output } = spawnSync(command, args, {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const seconds = (performance.now() - began) / 1000;
  if (status !== expectedStatus) {
    throw new Error(`${command} ${args.join(' ')} ended with ${error ?? signal ?? status}\n${stderr}`);
  }
  return { seconds, bytes: Number(output[3]), output: stdout };
}

export function runNode(args: string[], expectedStatus?: number): Sample {
  const probe = pathToFileURL(programPath('peak-memory')).href;
  return runProcess(process.execPath, ['--import', probe, ...args], expectedStatus);
}

export function runCommand(path: string, expectedStatus?: number, build = COMMAND): Sample {
  return runNode([build, 'run', path], expectedStatus);
}

/** Takes turns, so that a busy spell slows every contender alike. Gives each one's results. */
export function sideBySide<Result>(repeats: number, contenders: (() => Result)[]): Result[][] {
  const rounds = Array.from({ length: repeats }, () => contenders.map((contender) => contender()));
  return contenders.map((_, place) => rounds.map((round) => round[place]));
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

export function medianSeconds(samples: Sample[]): number {
  return median(samples.map(({ seconds }) => seconds));
}

export function peakBytes(samples: Sample[]): number {
  return Math.max(...samples.map(({ bytes }) => bytes));
}
