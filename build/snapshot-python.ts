import { execFileSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/** Has the built command start its Python once, and save the memory. It needs the app to be built first. */
export const snapshotPython: Plugin = {
  name: 'snapshot-python',
  writeBundle({ dir = '' }, bundle) {
    const file = Object.keys(bundle).find((name) => name.startsWith('python-serving'));
    if (!file) this.error('The command has no file for Python’s process.');
    execFileSync(process.execPath, [realpathSync(join(dir, file)), 'snapshot'], { stdio: 'inherit' });
  },
};
