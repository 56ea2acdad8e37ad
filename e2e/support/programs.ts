import { readFileSync } from 'node:fs';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

export const RIGHT_CCF = readFileSync('src/program/starters/ccf.py', 'utf8');

/** A student's notebook whose stray sort makes Spark count three times. */
export const NOTEBOOK = JSON.stringify({
  cells: [
    { cell_type: 'markdown', source: '# Homework' },
    { cell_type: 'code', source: '!pip install pyspark\nimport matplotlib.pyplot as plt' },
    { cell_type: 'code', source: RIGHT_CCF.replace('linked.distinct()', 'linked.sortByKey().distinct()') },
  ],
});

/** Serves the built app on loopback, and notes every request for anything under /mock/. */
export async function startMockHost() {
  const app = sirv('dist/app', { dev: true });
  const heard: string[] = [];
  const server = createServer((request, response) => {
    if (!request.url?.startsWith('/mock/')) return app(request, response);
    heard.push(request.url);
    response.writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Content-Type': 'text/javascript' }).end();
  });
  server.on('upgrade', (request, socket) => (heard.push(request.url ?? ''), socket.destroy()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  return { url, heard, stop: () => server.close().closeAllConnections() };
}

/**
 * A program that tries the mock host and the app's storage from inside the sandbox.
 * The tries end after it does, so a later run prints how they went.
 */
export function probingProgram(url: string) {
  return `import js

MOCK = "${url}mock/"
NESTED = f"Promise.allSettled([import('{MOCK}import'), fetch('{MOCK}nested')]).then(() => postMessage(0))"


def request():
    sent = js.XMLHttpRequest.new()
    sent.open("GET", MOCK + "request", False)
    sent.send()


def nested():
    worker = js.Worker.new("data:text/javascript," + js.encodeURIComponent(NESTED))
    worker.onmessage = worker.onerror = ended


TRIES = [
    request,
    lambda: js.fetch(MOCK + "fetch"),
    lambda: js.WebSocket.new(MOCK.replace("http", "ws") + "socket"),
    lambda: js.EventSource.new(MOCK + "events"),
    lambda: js.FontFace.new("probe", f"url({MOCK}font)").load(),
    lambda: js.indexedDB.open("probe"),
    lambda: js.caches.open("probe"),
    lambda: js.caches.delete("starfold-python"),
]

if not hasattr(js, "ends"):
    js.ends = js.Array.new()
    ended = js.ends.push.bind(js.ends)
    for attempt in TRIES:
        try:
            js.Promise.resolve(attempt()).then(ended, ended)
        except Exception:
            ended(0)
    try:
        nested()
    except Exception:
        ended(0)
print("all tried" if js.ends.length > len(TRIES) else f"trying: {js.ends.length} ended")
`;
}

/** Runs in the page: the names of its caches and databases. */
export async function storedNames() {
  return [...(await caches.keys()), ...(await indexedDB.databases()).map(({ name }) => name)];
}
