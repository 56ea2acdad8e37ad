import { ALGORITHM_NAMES } from '../engine/algorithms';
import { Run, type FinishedJob } from '../engine/algorithms/run';
import { iterationsOf } from '../engine/algorithms/stages';
import { DEFAULT_SETTINGS, describeSettings, type Settings } from '../engine/algorithms/settings';
import { countComponents, sizeCounts } from '../engine/analysis/components';
import { describeShuffled } from '../engine/analysis/cost';
import { referenceFor, verify } from '../engine/analysis/reference';
import { buildReport, edgeCountOf, notesOf, type Traffic } from '../engine/analysis/report';
import { ID_ORDERS, resolveIdOrder } from '../engine/graph/id-order';
import { pairCount, type Pairs } from '../engine/common/pairs';
import { rankGraph } from '../engine/graph/ranked';
import { counted, formatNumber } from '../engine/common/wording';
import { finish } from '../engine/common/work';
import { TrafficMeter } from '../pictures/machines/meter';
import { EXIT, oneOf, onlyFile, parse, wholeNumber } from './arguments';
import { readGraphFile, READING_FLAGS } from './input';
import { alignColumns, print, printJson, printNote, printPieces } from './print';
import { reportWithPairs } from './report-json';

const FLAGS = {
  ...READING_FLAGS,
  algorithm: { type: 'string', default: DEFAULT_SETTINGS.algorithm },
  'as-given': { type: 'boolean' },
  'no-dedup': { type: 'boolean' },
  pairs: { type: 'boolean' },
  machines: { type: 'string' },
} as const;

/** On a smaller graph, a second thread takes longer to start than it saves. */
const LEAST_EDGES_FOR_A_HELPER = 2 ** 20;
const MOST_SIZES = 10;
const MOST_MACHINES = 1000;
/** With more machines, the table gives only the heaviest load. */
const MOST_LOADS_LISTED = 8;

function trafficCells({ load, crossed }: Traffic): string[] {
  const listed = load.length > MOST_LOADS_LISTED ? [Math.max(...load)] : load;
  return [formatNumber(crossed), listed.map(formatNumber).join(' ')];
}

function printCounters(run: Run, traffic: Traffic[][], machines?: number): void {
  const { graph, algorithm, settings, stages } = run;
  const size = `${counted(graph.ids.length, 'node')} and ${counted(edgeCountOf(run), algorithm.directed ? 'arc' : 'edge')}`;
  const rows = stages.flatMap(({ iteration, jobs }, stage) =>
    jobs.map((job, place) => [
      String(iteration ?? '-'),
      job.name,
      job.counters.map(({ name }, i) => `${name} ${formatNumber(job.counts[i])}`).join(', '),
      ...[job.pairsIn, job.shuffled, job.pairsOut, job.held].map(formatNumber),
      ...(machines ? trafficCells(traffic[stage][place]) : []),
    ]),
  );
  const heading = ['iteration', 'job', 'counter', 'pairs in', 'shuffled', 'pairs out', 'most held'];
  if (machines) heading.push('crossed', machines > MOST_LOADS_LISTED ? 'most load' : 'load');
  const title = describeSettings(
    settings,
    settings.idOrder === 'auto' ? undefined : resolveIdOrder(graph.ids, 'auto'),
  );
  print(`${title} on ${size}${machines ? `, over ${counted(machines, 'machine')}` : ''}`, '');
  print(alignColumns([heading, ...rows], 3).join('\n'), '', describeShuffled(stages));
}

function printComponents(run: Run, components: Int32Array): void {
  const sizes = sizeCounts(components);
  const { method, agrees } = verify(components, referenceFor(run));
  const largest = sizes.toReversed().slice(0, MOST_SIZES);
  const listed = largest.map(
    ([size, count]) => formatNumber(size) + (count > 1 ? ` (×${formatNumber(count)})` : ''),
  );
  const rest = countComponents(sizes) - countComponents(largest);
  print(
    `${counted(countComponents(sizes), 'component')} after ${counted(iterationsOf(run.stages).length, 'iteration')}; ${method} ${agrees ? 'agrees' : 'DISAGREES'}.`,
    `Sizes: ${listed.join(', ')}${rest > 0 ? `, and ${formatNumber(rest)} smaller` : ''}`,
  );
}

function unusedFlagNotes(asked: Settings, { settings, algorithm }: Run): string[] {
  const unused = [
    asked.asGiven !== settings.asGiven && '--as-given',
    asked.dedup !== settings.dedup && '--no-dedup',
  ];
  return unused.filter(Boolean).map((flag) => `${flag} has no effect on ${algorithm.name}.`);
}

export async function runCommand(args: string[]): Promise<number> {
  const { values: flags, positionals } = parse(args, FLAGS);
  const settings: Settings = {
    algorithm: oneOf('algorithm', flags.algorithm, ALGORITHM_NAMES),
    idOrder: oneOf('id-order', flags['id-order'], ID_ORDERS),
    asGiven: Boolean(flags['as-given']),
    dedup: !flags['no-dedup'],
  };
  const machines =
    flags.machines === undefined ? undefined : wholeNumber('machines', flags.machines, 1, MOST_MACHINES);
  const reading = await readGraphFile(onlyFile('run', positionals), flags);
  const isLarge = pairCount(reading.graph.edges) >= LEAST_EDGES_FOR_A_HELPER;
  const helper = isLarge ? (await import('./sort-thread')).startSortHelper() : undefined;
  const run = new Run(rankGraph(reading.graph, settings.idOrder, helper), settings);
  const notes = [...reading.notes, ...unusedFlagNotes(settings, run)];
  for (const note of [...notes, ...notesOf(run)]) printNote(note);

  const outputs: Pairs[][] = [];
  const traffic: Traffic[][] = [];
  const meter = machines && new TrafficMeter(run.graph, machines);
  const observe = ({ result }: FinishedJob, stage: number): void => {
    if (flags.pairs) (outputs[stage] ??= []).push(result.output);
    if (meter) (traffic[stage] ??= []).push(meter.measure(result));
  };
  // A run that nobody observes uses its memory again.
  finish(run.work(flags.pairs || meter ? observe : undefined, { helper }));

  if (flags.pairs || flags.json) {
    const report = buildReport(run, { ...reading, notes }, traffic);
    const ofIterations = outputs.filter((_, stage) => run.stages[stage]?.iteration);
    await (flags.pairs
      ? printPieces(reportWithPairs(report, ofIterations, run.graph.ids))
      : printJson(report));
  } else {
    printCounters(run, traffic, machines);
    if (run.components) printComponents(run, run.components);
  }
  if (!run.stop) return EXIT.done;
  printNote(run.stop.message, 'starfold');
  return EXIT.limit;
}
