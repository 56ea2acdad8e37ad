import { join } from 'node:path';
import { medianSeconds, runCommand, runNode, runProcess, sideBySide, type Sample } from '../measure';
import { programPath, ROOT } from '../paths';
import { pythonWithIgraph } from '../python';
import { secondsWithRange, times } from '../report';
import type { Section, Table } from '../section';

const IGRAPH_PROGRAM = join(ROOT, 'bench', 'programs', 'igraph_components.py');
/** graphology outgrows Node's default heap on the large graph. */
const LARGE_HEAP = '--max-old-space-size=8192';

interface Rival {
  name: string;
  run(path: string): Sample;
}

function componentCount({ output }: Sample): string | undefined {
  return /([\d,]+) component/.exec(output)?.[1].replaceAll(',', '');
}

function race(path: string, rivals: Rival[], repeats: number): Table {
  const [ours, ...theirs] = sideBySide(repeats, [
    () => runCommand(path),
    ...rivals.map((rival) => () => rival.run(path)),
  ]);
  return rivals.map(({ name }, place) => {
    const samples = theirs[place];
    if (componentCount(samples[0]) !== componentCount(ours[0]))
      throw new Error(`${name} and Starfold disagree on the components.`);
    return [
      name,
      secondsWithRange(samples),
      secondsWithRange(ours),
      times(medianSeconds(samples) / medianSeconds(ours)),
    ];
  });
}

function igraphReaders(python: string): Rival[] {
  return ['names', 'indexes'].map((reader) => ({
    name: `python-igraph, ids as ${reader}`,
    run: (path) => runProcess(python, [IGRAPH_PROGRAM, reader, path]),
  }));
}

const GRAPHOLOGY: Rival = {
  name: 'graphology (one run)',
  run: (path) => runNode([LARGE_HEAP, programPath('graphology'), path]),
};

export const libraries: Section = {
  name: 'libraries',
  title: 'The whole command against graph libraries, on web',
  measure({ web, repeats }) {
    const python = pythonWithIgraph();
    return [
      ['library', 'its time', 'starfold run', 'speed-up'],
      ...(python ? race(web.path, igraphReaders(python), repeats) : []),
      ...race(web.path, [GRAPHOLOGY], 1),
    ];
  },
};
