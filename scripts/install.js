// Installs the dependencies unless the ones present match the lockfile.
import { execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';

const RECEIPT = 'node_modules/.package-lock.json';
const CLOCK_SLACK_MS = 5000;

const isCurrent =
  existsSync('node_modules/vite') &&
  existsSync(RECEIPT) &&
  statSync(RECEIPT).mtimeMs + CLOCK_SLACK_MS >= statSync('package-lock.json').mtimeMs;

// The flags undo what a global install from a git URL passes down to this script.
if (!isCurrent) {
  execSync(
    'npm ci --ignore-scripts --prefer-offline --no-audit --include=dev --global=false --location=project --prefix=. --dry-run=false',
    {
      stdio: ['ignore', process.stderr, process.stderr],
    },
  );
}
