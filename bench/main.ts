import { cpus, loadavg, totalmem } from 'node:os';
import { oneOf, parse, wholeNumber } from '../src/cli/arguments';
import { InputError } from '../src/graph/input-error';
import { namedInput, webInput } from './inputs';
import { markdown } from './report';
import type { Context, Section } from './section';
import { firstScript, opening } from './sections/browser-opening';
import { iterationSteps, smallSteps } from './sections/browser-steps';
import { iterations } from './sections/iterations';
import { graphology, igraph } from './sections/libraries';
import { pairLimit } from './sections/pair-limit';
import { scaling } from './sections/scaling';

const SECTIONS: Section[] = [
  igraph,
  graphology,
  iterations,
  scaling,
  pairLimit,
  opening,
  smallSteps,
  iterationSteps,
  firstScript,
];
const NAMES = SECTIONS.map(({ name }) => name);

const FLAGS = {
  only: { type: 'string', default: NAMES.join(',') },
  repeats: { type: 'string', default: '3' },
} as const;

function describeMachine(): string {
  const processor = `${cpus().length} cores of ${cpus()[0]?.model.trim()}`;
  return `${processor}, ${Math.round(totalmem() / 2 ** 30)} GB, ${process.platform}, Node ${process.versions.node}`;
}

async function main(args: string[]): Promise<void> {
  const { values: flags, positionals: files } = parse(args, FLAGS);
  const wanted = flags.only.split(',').map((name) => oneOf('only', name, NAMES));
  const repeats = wholeNumber('repeats', flags.repeats, 1, 100);
  const context: Context = {
    named: await Promise.all(files.map(namedInput)),
    large: webInput('web', 1),
    tenth: webInput('web-tenth', 0.1),
    repeats,
  };
  console.log(`${describeMachine()}. Times are medians of ${repeats}.`);
  for (const section of SECTIONS.filter(({ name }) => wanted.includes(name))) {
    console.log(`\n## ${section.title}\n`);
    console.log(markdown(await section.measure(context)));
    console.log(`\nLoad average: ${loadavg()[0].toFixed(1)}`);
  }
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(`bench: ${error.message}`);
  process.exitCode = 2;
}
