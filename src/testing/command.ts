import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

/** Made by `npm run build:cli`. */
export const COMMAND = fileURLToPath(new URL('../../dist/cli/starfold.js', import.meta.url));

export const PAPER_EDGES = 'A B\nB C\nB D\nD E\nF G\nG H\n';

/** Runs the built command in a folder of its own that holds `files`. */
export function starfold(call: string, input = '', files: Record<string, string | Uint8Array> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'starfold-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  return spawnSync(process.execPath, [COMMAND, ...call.split(' ')], {
    cwd,
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
}
