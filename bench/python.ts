import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './paths';

const IGRAPH_VERSION = '1.0.0';
const VENV = join(ROOT, '.venv-bench');
const PYTHON = join(VENV, process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python');

function succeeds(command: string, args: string[], errors: 'ignore' | 'inherit' = 'ignore'): boolean {
  return spawnSync(command, args, { stdio: ['ignore', 'ignore', errors] }).status === 0;
}

function without(reason: string): undefined {
  console.error(`python-igraph is left out: ${reason}.`);
}

/** A Python that has the pinned igraph, which is installed if need be. Says why when there is none. */
export function pythonWithIgraph(): string | undefined {
  if (succeeds(PYTHON, ['-c', `import igraph; assert igraph.__version__ == '${IGRAPH_VERSION}'`]))
    return PYTHON;
  const python = ['python3', 'python'].find((name) => succeeds(name, ['-c', 'import venv']));
  if (!python) return without('Python 3 is not on the PATH');
  console.error(`Installing igraph ${IGRAPH_VERSION} into .venv-bench`);
  const install = ['-m', 'pip', 'install', '--disable-pip-version-check', `igraph==${IGRAPH_VERSION}`];
  const ready =
    succeeds(python, ['-m', 'venv', '--clear', VENV], 'inherit') && succeeds(PYTHON, install, 'inherit');
  return ready ? PYTHON : without('it could not be installed');
}
