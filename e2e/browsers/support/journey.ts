import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { basename } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, inject, test } from 'vitest';
import { startServer } from '../../../scripts/serve.js';
import { App } from './app';
import { launch, type Engine } from './engines';

const SCREENSHOT_MS = 20_000;
const START_MS = 40_000;
const MOST_STARTS = 4;

/** A proxy that passes nothing on, so that neither the page nor the browser reaches another host. */
async function startDeadEnd() {
  const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { address: `127.0.0.1:${(server.address() as AddressInfo).port}`, stop: () => server.close() };
}

/** Now and then a new WebKit never answers. The app is not loaded yet, so trying again hides no fault of its own. */
async function withNewTries(engine: Engine, start: () => Promise<App>) {
  for (let tries = 1; ; tries++) {
    const silence = setTimeout(START_MS, 'it gave no answer', { ref: false });
    const outcome = await Promise.race([start(), silence]).catch(String);
    if (outcome instanceof App) return outcome;
    if (tries === MOST_STARTS) throw new Error(`${engine} did not start: ${outcome}`);
    console.warn(`${engine} did not start, and is started again: ${outcome}`);
  }
}

/** Opens the built app in a new browser and walks it. An error in the page fails the journey too. */
export function journey(title: string, walk: (app: App) => Promise<void>) {
  test(title, async ({ task, onTestFinished }) => {
    const engine: Engine = inject('engine');
    const site = await startServer();
    onTestFinished(site.stop);
    const proxy = await startDeadEnd();
    onTestFinished(() => void proxy.stop());
    const name = `${engine}-${basename(task.file.name, '.journey.ts')}`;
    const app = await withNewTries(engine, async () => {
      const started = new App(await launch(engine, proxy.address), site.url, name);
      await started.resize(1280, 720);
      return started;
    });
    try {
      await app.visit();
      await walk(app);
      expect(await app.faults()).toEqual([]);
    } catch (error) {
      // A browser that has hung gives no picture, and waiting for one would hide the error.
      const givenUp = setTimeout(SCREENSHOT_MS, 'no picture came', { ref: false });
      console.error(
        `The page at the failure: ${await Promise.race([app.screenshot('failure'), givenUp]).catch(String)}`,
      );
      throw error;
    }
  });
}

export { expect };
