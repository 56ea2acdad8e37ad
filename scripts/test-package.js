// Installs the last commit outside the checkout, in each way that the README gives, and runs the command and the app.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { launchOptions } from './browser.js';
import { startServer } from './serve.js';

const scratch = mkdtempSync(join(tmpdir(), 'starfold-package-'));
const clone = join(scratch, 'clone');
// As in a user's shell, which has none of what `npm run` sets for this project.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_.*prefix$/.test(name)),
);

function run(command, args, options) {
  return execFileSync(command, args, { cwd: scratch, env, encoding: 'utf8', ...options });
}

async function tryInstall(way, source) {
  const prefix = join(scratch, way);
  run('npm', ['install', '--global', '--prefix', prefix, source]);
  const command = join(prefix, 'bin', 'starfold');
  assert.match(run(command, ['run', '-'], { input: 'A B\nB C\nD E\n' }), /2 components/);
  const program = join(clone, 'src/program/starters/ccf.py');
  assert.match(
    run(command, ['check', '-', '--job', program], { input: '1 2\n2 3\n' }),
    /components are right/,
  );

  const server = await startServer(command);
  const browser = await chromium.launch(await launchOptions());
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
    await page.getByRole('button', { name: 'Go to end' }).click();
    await page.getByText('Agrees with union-find').waitFor();
  } finally {
    await browser.close();
    await server.stop();
  }
  console.log(`Installed from a ${way}, the command and the app work.`);
}

/** The install from a git URL has already fetched every package into a new clone, which is most of its time. */
function lendPackages() {
  const lockIn = (folder) => readFileSync(join(folder, 'package-lock.json'), 'utf8');
  if (lockIn(clone) !== lockIn('.')) return;
  const packages = join(clone, 'node_modules');
  mkdirSync(packages);
  for (const name of readdirSync('node_modules'))
    if (name === '.bin' || !name.startsWith('.'))
      symlinkSync(resolve('node_modules', name), join(packages, name));
  writeFileSync(join(packages, '.package-lock.json'), '{}');
}

/** The README takes all that `npm pack` prints for the tarball's name. */
function assertInstallPrintsNothing() {
  const cwd = mkdtempSync(join(scratch, 'empty-'));
  writeFileSync(join(cwd, 'package.json'), '{}');
  writeFileSync(join(cwd, 'package-lock.json'), '{ "lockfileVersion": 3, "packages": {} }');
  assert.equal(run(process.execPath, [join(clone, 'scripts/install.js')], { cwd }), '');
}

try {
  run('git', ['clone', '--quiet', process.cwd(), clone]);
  await tryInstall('git URL', `git+${pathToFileURL(clone)}`);
  assertInstallPrintsNothing();
  lendPackages();
  await tryInstall('tarball', join(clone, run('npm', ['pack', '--silent'], { cwd: clone }).trim()));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
