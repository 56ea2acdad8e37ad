import { PYODIDE_FILES, PYODIDE_FOLDER } from '../../program/pyodide-files';
import type { PythonFiles } from '../../program/sandbox/start-python';
import type { FromPython } from '../../program/sandbox/messages';
import { Python, type Spawn } from '../../program/sandbox/python';
import workerCode from '../../program/sandbox/python-worker?bundle';

const CACHE = 'starfold-python';
/** For the progress bar only. A host that compresses the files does not say how long they are. */
const ROUGHLY_BYTES = 13.6e6;

function urlOf(name: string): string {
  return new URL(PYODIDE_FOLDER + name, document.baseURI).href;
}

/** There is none without https, and a private window may refuse it. */
async function openCache(): Promise<Cache | undefined> {
  return globalThis.caches?.open(CACHE).catch(() => undefined);
}

async function readAll(response: Response, onBytes: (count: number) => void): Promise<ArrayBuffer> {
  if (!response.ok || !response.body) throw new Error(`the host answered ${response.status}`);
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (const reader = response.body.getReader(); ;) {
    const { done, value } = await reader.read();
    if (done) return new Blob(chunks).arrayBuffer();
    chunks.push(value);
    onBytes(value.length);
  }
}

/** Takes Python's files from the browser's cache, or else from the app's own host. */
async function fetchPython(signal: AbortSignal, onShare: (share: number) => void): Promise<PythonFiles> {
  const cache = await openCache();
  let bytes = 0;
  const count = (more: number): void => onShare(Math.min((bytes += more) / ROUGHLY_BYTES, 1));
  const entries = PYODIDE_FILES.map(async (name) => {
    const response = (await cache?.match(urlOf(name))) ?? (await fetch(urlOf(name), { signal }));
    return [name, await readAll(response, count)];
  });
  return Object.fromEntries(await Promise.all(entries));
}

/** Stores the files for use offline, in place of an earlier release's. Call it once they have proved to work. */
async function keepPython(files: PythonFiles): Promise<void> {
  const cache = await openCache();
  if (!cache) return;
  const [wanted, kept] = [PYODIDE_FILES.map(urlOf), (await cache.keys()).map(({ url }) => url)];
  const site = new URL('.', document.baseURI).href;
  for (const url of kept) if (url.startsWith(site) && !wanted.includes(url)) await cache.delete(url);
  for (const name of PYODIDE_FILES)
    if (!kept.includes(urlOf(name))) await cache.put(urlOf(name), new Response(files[name]));
}

function openFrame(frame: HTMLIFrameElement): Promise<typeof globalThis> {
  return new Promise((resolve) => {
    frame.hidden = true;
    frame.src = 'sandbox.html';
    frame.onload = () => resolve(frame.contentWindow as unknown as typeof globalThis);
    document.body.append(frame);
  });
}

/**
 * Python in a worker that is shut in twice. Its `data:` address gives it no origin, and so no way to the app's storage.
 * It is made in `sandbox.html`, and inherits that page's ban on every request.
 */
const spawn: Spawn = (hear) => {
  const life = new AbortController();
  const frame = document.createElement('iframe');
  let worker: Worker | undefined;
  const start = async (): Promise<void> => {
    const files = await fetchPython(life.signal, (loading) => hear({ loading })).catch((error: Error) => {
      throw new Error(`it could not be fetched (${error.message}), and its first run needs a connection`);
    });
    hear({ loading: 1 });
    const inside = await openFrame(frame);
    if (life.signal.aborted) return frame.remove();
    worker = new inside.Worker(`data:text/javascript;charset=utf-8,${encodeURIComponent(workerCode)}`, {
      type: 'module',
    });
    worker.onerror = () => hear({ failure: 'its worker failed, perhaps for lack of memory' });
    worker.onmessage = async ({ data }: MessageEvent<FromPython>) => {
      // With a full disk, Python is only fetched again next time.
      if ('ready' in data) await keepPython(files).catch(() => {});
      hear(data);
    };
    worker.postMessage({ files });
  };
  start().catch((error: Error) => hear({ failure: error.message }));
  return {
    post: (message) => worker?.postMessage(message),
    end() {
      life.abort();
      worker?.terminate();
      frame.remove();
    },
  };
};

export function sandboxedPython(): Python {
  return new Python(spawn);
}
