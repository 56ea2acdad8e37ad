// Starts the built command's server on a free port, for the browser tests, the benchmark and the screenshot.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

/** @returns {Promise<{ url: string, stop: () => Promise<void> }>} */
export async function startServer(command = 'dist/cli/starfold.js') {
  const server = spawn(process.execPath, [command, '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  for await (const line of createInterface(server.stdout)) {
    const [url] = /http:\S+/.exec(line) ?? [];
    if (!url) continue;
    const stop = async () => {
      server.kill();
      await exited;
    };
    return { url, stop };
  }
  throw new Error(`${command} ended without serving the app. Run npm run build.`);
}
