// Loaded with --import. At exit it writes the process's peak resident bytes to descriptor 3.
import { existsSync, readFileSync, writeSync } from 'node:fs';

const STATUS = '/proc/self/status';

function peakKilobytes(): number {
  // On Linux maxRSS starts at the parent's size, and VmHWM does not.
  const peak = existsSync(STATUS) && /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'));
  return peak ? Number(peak[1]) : process.resourceUsage().maxRSS;
}

process.on('exit', () => writeSync(3, String(peakKilobytes() * 1024)));
