import { existsSync, readFileSync } from 'node:fs';

/** A process's peak resident memory, where the system has /proc. */
export function peakResidentBytes(pid: number): number | undefined {
  const status = `/proc/${pid}/status`;
  const peak = existsSync(status) && /VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'));
  return peak ? Number(peak[1]) * 1024 : undefined;
}
