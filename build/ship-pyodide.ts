import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import sirv from 'sirv';
import type { Plugin } from 'vite';
import { PYODIDE_FILES, PYODIDE_FOLDER } from '../src/program/pyodide-files.js';

const installed = dirname(createRequire(import.meta.url).resolve('pyodide/package.json'));

/** Copies Pyodide unchanged, as its licence asks. Its npm package lacks the licence's text. */
export const shipPyodide: Plugin = {
  name: 'ship-pyodide',
  configureServer({ middlewares }) {
    middlewares.use(`/${PYODIDE_FOLDER}`, sirv(installed));
  },
  generateBundle() {
    const copy = (name: string, from: string | URL): string =>
      this.emitFile({ type: 'asset', fileName: PYODIDE_FOLDER + name, source: readFileSync(from) });
    for (const name of PYODIDE_FILES) copy(name, join(installed, name));
    copy('LICENSE.txt', new URL('pyodide-licence.txt', import.meta.url));
  },
};
