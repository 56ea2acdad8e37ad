// Loaded with --import. At exit it writes the process's peak resident bytes to descriptor 3.
import { writeSync } from 'node:fs';
import { peakResidentBytes } from '../resident-memory';

// maxRSS is second best, since on Linux it starts at the parent's size.
process.on('exit', () =>
  writeSync(3, String(peakResidentBytes(process.pid) ?? process.resourceUsage().maxRSS * 1024)),
);
