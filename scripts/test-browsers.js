// Takes real WebKit and Firefox along the journeys in e2e/browsers, and first installs what is missing.
// Arguments are passed on to vitest: `step --project webkit` runs one journey in one browser.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const GECKO_HOME = join(ROOT, '.cache', 'geckodriver');
const PATH = process.env.PATH + delimiter + join(GECKO_HOME, 'bin');

/** Each Debian package, with the programs that show it to be there. */
const PACKAGES = {
  'webkit2gtk-driver': ['WebKitWebDriver'],
  'firefox-esr': ['firefox-esr', 'firefox'],
  xvfb: ['xvfb-run'],
  xauth: ['xauth'],
};

function fail(message) {
  console.error(`test:browsers: ${message}`);
  process.exit(1);
}

function find(...programs) {
  const places = programs.flatMap((program) => PATH.split(delimiter).map((folder) => join(folder, program)));
  return places.find((place) => existsSync(place));
}

function succeeds([command, ...args], env = {}) {
  const options = { cwd: ROOT, env: { ...process.env, PATH, ...env }, stdio: 'inherit' };
  return spawnSync(command, args, options).status === 0;
}

function installBrowsers() {
  const missing = Object.keys(PACKAGES).filter((name) => !find(...PACKAGES[name]));
  if (missing.length === 0) return;
  const names = missing.join(' ');
  if (!find('apt-get')) fail(`This system has no apt-get. Install its own packages for: ${names}.`);
  console.log(`Installing ${names}`);
  const asRoot = process.getuid() === 0 ? [] : ['sudo', '--non-interactive'];
  const apt = (...args) =>
    succeeds([...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args]);
  // An update fails if any one source does, and the packages may well come from another.
  apt('update');
  if (!apt('install', '--yes', '--no-install-recommends', ...missing))
    fail(`The browsers could not be installed. Run this, then try again: sudo apt-get install ${names}`);
}

function installGeckodriver() {
  if (find('geckodriver')) return;
  const advice = 'Put geckodriver on the PATH, then try again.';
  if (!find('micromamba'))
    fail(`Firefox needs geckodriver, and there is no micromamba to fetch it. ${advice}`);
  console.log('Installing geckodriver into .cache');
  const place = ['--prefix', GECKO_HOME, '--override-channels', '--channel', 'conda-forge'];
  if (!succeeds(['micromamba', 'create', '--yes', '--quiet', ...place, 'geckodriver']))
    fail(`micromamba could not install geckodriver. ${advice}`);
}

if (process.platform !== 'linux') fail('These tests drive WebKitGTK, so they need Linux.');
installBrowsers();
installGeckodriver();

// WebKit has no headless mode, so it gets a screen of its own, which must not reset between two browsers.
const screen = ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1600x1200x24 -noreset'];
const vitest = [process.execPath, 'node_modules/vitest/vitest.mjs', 'run'];
const journeys = ['--config', 'e2e/browsers/vitest.config.ts', ...process.argv.slice(2)];
const firefox = { STARFOLD_FIREFOX: find(...PACKAGES['firefox-esr']) };
process.exit(succeeds([...screen, ...vitest, ...journeys], firefox) ? 0 : 1);
