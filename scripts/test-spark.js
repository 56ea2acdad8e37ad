// Lints and type-checks all Python, and tests the job on real Spark. Arguments are passed on to pytest.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const ON_WINDOWS = process.platform === 'win32';
const VENV = join(ROOT, '.venv-spark');
const VENV_BIN = join(VENV, ON_WINDOWS ? 'Scripts' : 'bin');
const VENV_PYTHON = join(VENV_BIN, ON_WINDOWS ? 'python.exe' : 'python');
const REQUIREMENTS = join(ROOT, 'spark-tests', 'requirements.txt');
const INSTALLED_REQUIREMENTS = join(VENV, 'installed-requirements.txt');
const CONFIG = 'spark-tests/pyproject.toml';
const PYTHON_FOLDERS = ['public/spark', 'spark-tests', 'bench'];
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

function run(command, args, options = {}) {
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
  const wanted = readFileSync(REQUIREMENTS, 'utf8');
  const installed = existsSync(INSTALLED_REQUIREMENTS) && readFileSync(INSTALLED_REQUIREMENTS, 'utf8');
  if (installed === wanted && isRecentPython(VENV_PYTHON)) return;

  const python = ['python3', 'python'].find(isRecentPython);
  if (!python) fail(`Python 3.${OLDEST_PYTHON_MINOR} or later must be on the PATH, as python3 or python.`);
  console.log('Installing pyspark and the test tools into .venv-spark');
  run(python, ['-m', 'venv', '--clear', VENV], { env: process.env });
  run(VENV_PYTHON, ['-m', 'pip', 'install', '--quiet', '--disable-pip-version-check', '-r', REQUIREMENTS]);
  writeFileSync(INSTALLED_REQUIREMENTS, wanted);
}

requireJava();
prepareVenv();
run(process.execPath, ['scripts/install.js']);
run('npm', ['run', '--silent', 'build:cli'], { shell: ON_WINDOWS });
run(VENV_PYTHON, ['-m', 'ruff', 'check', '--config', CONFIG, ...PYTHON_FOLDERS]);
run(VENV_PYTHON, ['-m', 'ruff', 'format', '--check', '--config', CONFIG, ...PYTHON_FOLDERS]);
run(VENV_PYTHON, ['-m', 'mypy', '--strict', '--config-file', CONFIG, ...PYTHON_FOLDERS]);
run(VENV_PYTHON, ['-m', 'pytest', '-c', CONFIG, 'spark-tests', ...process.argv.slice(2)]);
