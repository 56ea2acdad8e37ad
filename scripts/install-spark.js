// Installs real Spark and the Python tools into .venv-spark, for the tests and the benchmark.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const ON_WINDOWS = process.platform === 'win32';
const VENV = join(ROOT, '.venv-spark');
const VENV_BIN = join(VENV, ON_WINDOWS ? 'Scripts' : 'bin');
export const VENV_PYTHON = join(VENV_BIN, ON_WINDOWS ? 'python.exe' : 'python');
const REQUIREMENTS = join(ROOT, 'spark-tests', 'requirements.txt');
const INSTALLED_REQUIREMENTS = join(VENV, 'installed-requirements.txt');
/** The Spark that the recording module follows. It lies apart, since the job is tested on a later one. */
const PYSPARK_3 = 'pyspark==3.5.3';
const PYSPARK_3_FOLDER = join(VENV, 'pyspark-3');
const OLDEST_PYTHON_MINOR = 11;
const OLDEST_JAVA = 17;

function fail(message) {
  console.error(`test:spark: ${message}`);
  process.exit(1);
}

/** What a command prints, or '' when it cannot be run. */
function outputOf(command, args) {
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8' });
  return status === 0 ? stdout + stderr : '';
}

export function run(command, args, options = {}) {
  const env = {
    ...process.env,
    PATH: VENV_BIN + delimiter + process.env.PATH,
    // public/ is copied into the site, so no __pycache__ may appear there.
    PYTHONDONTWRITEBYTECODE: '1',
  };
  const { status, error } = spawnSync(command, args, { cwd: ROOT, env, stdio: 'inherit', ...options });
  if (status !== 0) fail(`${[command, ...args].join(' ')} failed. ${error?.message ?? ''}`);
}

function isRecentPython(command) {
  return Number(/Python 3\.(\d+)/.exec(outputOf(command, ['--version']))?.[1]) >= OLDEST_PYTHON_MINOR;
}

function requireJava() {
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'java') : 'java';
  const version = /version "((\d+)[^"]*)"/.exec(outputOf(java, ['-version']));
  if (Number(version?.[2]) >= OLDEST_JAVA) return;
  const found = version ? `is version ${version[1]}` : 'could not be run';
  fail(`Spark needs Java ${OLDEST_JAVA}, but ${java} ${found}. Install it, or point JAVA_HOME at it.`);
}

function prepareVenv() {
  const wanted = readFileSync(REQUIREMENTS, 'utf8') + PYSPARK_3;
  const installed = existsSync(INSTALLED_REQUIREMENTS) && readFileSync(INSTALLED_REQUIREMENTS, 'utf8');
  if (installed === wanted && isRecentPython(VENV_PYTHON)) return;

  const python = ['python3', 'python'].find(isRecentPython);
  if (!python) fail(`Python 3.${OLDEST_PYTHON_MINOR} or later must be on the PATH, as python3 or python.`);
  console.log('Installing pyspark and the test tools into .venv-spark');
  run(python, ['-m', 'venv', '--clear', VENV], { env: process.env });
  const install = ['-m', 'pip', 'install', '--quiet', '--disable-pip-version-check'];
  run(VENV_PYTHON, [...install, '-r', REQUIREMENTS]);
  run(VENV_PYTHON, [...install, '--target', PYSPARK_3_FOLDER, PYSPARK_3]);
  writeFileSync(INSTALLED_REQUIREMENTS, wanted);
}

requireJava();
prepareVenv();
