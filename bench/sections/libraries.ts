import { join } from 'node:path';
import type { Input } from '../inputs';
import { medianSeconds, runCommand, runNode, runProcess, sideBySide, type Sample } from '../measure';
import { programPath, ROOT } from '../paths';
import { pythonWithIgraph } from '../python';
import { secondsWithRange, times, verdict } from '../report';
import type { Context, Section, Table } from '../section';

const IGRAPH_PROGRAM = join(ROOT, 'bench', 'programs', 'igraph_components.py');
/** graphology outgrows Node's default heap on the large graph. */
const LARGE_HEAP = '--max-old-space-size=8192';

interface Rival {
  name: string;
  run(path: string): Sample;
  /** How many times faster the command should be on the large graph. */
  target: number;
}

function componentCount({ output }: Sample): string | undefined {
  return /([\d,]+) component/.exec(output)?.[1].replaceAll(',', '');
}

function race(input: Input, rivals: Rival[], { repeats, large }: Context): Table {
  const [ours, ...theirs] = sideBySide(repeats, [
    () => runCommand(input.path),
    ...rivals.map((rival) => () => rival.run(input.plainPath)),
  ]);
  return rivals.map(({ name, target }, place) => {
    const samples = theirs[place];
    if (componentCount(samples[0]) !== componentCount(ours[0]))
      throw new Error(`${name} and Starfold disagree on the components of ${input.name}.`);
    const ratio = medianSeconds(samples) / medianSeconds(ours);
    const goal = input === large ? verdict(`at least ${target}×`, ratio >= target) : '';
    return [input.name, name, secondsWithRange(samples), secondsWithRange(ours), times(ratio), goal];
  });
}

function against(rivals: Rival[], context: Context): Table {
  const { large, tenth, named } = context;
  return [
    ['graph', 'library', 'its time', 'starfold run', 'speed-up', 'target'],
    ...(rivals.length > 0 ? [large, tenth, ...named] : []).flatMap((input) => race(input, rivals, context)),
  ];
}

function igraphReaders(python: string): Rival[] {
  return ['names', 'indexes'].map((reader) => ({
    name: `igraph, ids as ${reader}`,
    run: (path) => runProcess(python, [IGRAPH_PROGRAM, reader, path]),
    target: 1,
  }));
}

export const igraph: Section = {
  name: 'igraph',
  title: 'The whole command against python-igraph',
  measure(context) {
    const python = pythonWithIgraph();
    return against(python ? igraphReaders(python) : [], context);
  },
};

export const graphology: Section = {
  name: 'graphology',
  title: 'The whole command against graphology',
  measure(context) {
    const run = (path: string): Sample => runNode([LARGE_HEAP, programPath('graphology'), path]);
    return against([{ name: 'graphology', run, target: 15 }], context);
  },
};
