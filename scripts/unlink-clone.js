// To prepare a global install from a git URL, npm links its temporary clone into the global folder. It then unpacks
// the package through that link and deletes the clone, which leaves nothing. A folder in the link's place prevents that.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const here = realpathSync('.');
const isGlobal = process.env.npm_config_global === 'true' || process.env.npm_config_location === 'global';

if (isGlobal && basename(here).startsWith('git-clone')) {
  const installed = join(execSync('npm root --global', { encoding: 'utf8' }).trim(), 'starfold');
  if (existsSync(installed) && lstatSync(installed).isSymbolicLink() && realpathSync(installed) === here) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
