import type { loadPyodide, PyodideInterface } from 'pyodide';
import type { PyodideFile } from '../pyodide-files';

export type PythonFiles = Record<PyodideFile, ArrayBuffer>;

/** No request is ever made to this name: `fetch` answers from the files that the page handed over. */
const INDEX = 'https://python.invalid/';
const BYTES_PER_PAGE = 2 ** 16;
const MOST_BYTES = 1.5 * 2 ** 30;

/** A browser that has not shut this worker in must not run a stranger's code. */
async function assertConfined(): Promise<void> {
  const mayFetch = await fetch('data:,').then(
    () => true,
    () => false,
  );
  if (mayFetch || self.origin !== 'null')
    throw new Error('this browser cannot keep a program away from the network and from your data');
}

/** Python then raises MemoryError, well before the browser would close the whole tab. */
function limitMemory(): void {
  const { grow } = WebAssembly.Memory.prototype;
  WebAssembly.Memory.prototype.grow = function (pages) {
    if (this.buffer.byteLength + pages * BYTES_PER_PAGE > MOST_BYTES) throw new RangeError('Out of memory');
    return grow.call(this, pages);
  };
}

async function importFile<Module>(file: ArrayBuffer, name: string): Promise<Module> {
  const code = `${new TextDecoder().decode(file)}\n//# sourceURL=${name}`;
  return import(/* @vite-ignore */ `data:text/javascript;charset=utf-8,${encodeURIComponent(code)}`);
}

export async function startPython(files: PythonFiles): Promise<PyodideInterface> {
  await assertConfined();
  limitMemory();
  const [loader, runtime] = await Promise.all([
    importFile<{ loadPyodide: typeof loadPyodide }>(files['pyodide.mjs'], 'pyodide.mjs'),
    importFile<{ default: never }>(files['pyodide.asm.mjs'], 'pyodide.asm.mjs'),
  ]);
  const blockedFetch = fetch;
  self.fetch = async (url) => {
    const name = String(url).slice(INDEX.length) as PyodideFile;
    return new Response(files[name], {
      headers: name.endsWith('.wasm') ? { 'Content-Type': 'application/wasm' } : {},
    });
  };
  try {
    return await loader.loadPyodide({
      indexURL: INDEX,
      createPyodideModule: runtime.default,
      env: { PYTHONHASHSEED: '0' },
    });
  } finally {
    self.fetch = blockedFetch;
  }
}
