import manifest from 'pyodide/package.json' with { type: 'json' };

/** Where the built app keeps Pyodide. The version is in the name, so a cached file is never stale. */
export const PYODIDE_FOLDER = `pyodide-${manifest.version}/`;

/** All that Python needs to start. Nothing else is ever fetched. */
export const PYODIDE_FILES = [
  'pyodide.mjs',
  'pyodide.asm.mjs',
  'pyodide.asm.wasm',
  'python_stdlib.zip',
  'pyodide-lock.json',
] as const;

export type PyodideFile = (typeof PYODIDE_FILES)[number];
