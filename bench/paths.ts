import { join, resolve } from 'node:path';

/** npm runs a script in the project's root. */
export const ROOT = resolve();
export const CACHE = join(ROOT, '.cache', 'bench');
export const COMMAND = commandIn(ROOT);

export function commandIn(checkout: string): string {
  return join(checkout, 'dist', 'cli', 'starfold.js');
}

/** The bundle of a file in bench/programs. */
export function programPath(name: string): string {
  return join(CACHE, 'code', `${name}.js`);
}
