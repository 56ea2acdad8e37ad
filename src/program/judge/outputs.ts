import { listPairs, NO_PAIRS, sameCells, type Pairs } from '../../engine/common/pairs';
import type { Output, ProgramRun, Reading } from '../recording';
import { bareId } from '../run-graph';
import {
  isNamedByMembers,
  isPartition,
  labellingOf,
  labellingsOf,
  NO_LABEL,
  type Labelling,
  type Truth,
} from './labelling';
import { linksOf, without } from './links';

/** What one output is, held against the truth. */
export interface Weighed {
  output: Output;
  is:
    | 'right'
    /** Nodes with labels, of which some are wrong. */
    | 'altered'
    /** Right labels, but not all of them. */
    | 'incomplete'
    /** The graph's own edges. */
    | 'edges'
    /** It may be meant as labels, and cannot be shown to be right or wrong. */
    | 'doubtful'
    /** Sizes, counts, a sample or a log. */
    | 'other';
  /** The reading that comes nearest to labels. */
  labelling?: Labelling;
}

const NUMBER = /^-?[\d.]+$/;

interface Read extends Labelling {
  kind: Reading['kind'];
  pairs: Pairs;
}

/** Only the loop's own records, with no aggregate since, cannot be sizes or counts. */
function mayBeFigures({ isOfLoop, isAggregated }: Output): boolean {
  return isAggregated || !isOfLoop;
}

/** Tells a program's labels from whatever else it puts out, and right labels from wrong ones. */
export class Scales {
  /** The graph's ids, and after them whatever else the outputs hold. */
  readonly ids: string[];
  private readonly cells: Int32Array;
  /** The labels that the loop itself ended with, where its pairs are one for each node. */
  private readonly ofLoop: Labelling | undefined;

  constructor(
    readonly truth: Truth,
    outputIds: string[],
    private readonly run?: ProgramRun,
  ) {
    this.ids = [...truth.graph.ids];
    const nodes = new Map(this.ids.flatMap((id, node) => [[bareId(id), node] as const]));
    this.ids.forEach((id, node) => nodes.set(id, node));
    this.cells = Int32Array.from(outputIds, (id) => nodes.get(id) ?? this.ids.push(id) - 1);
    this.ofLoop = labellingsOf(this.lastPairs, truth).find(isPartition);
  }

  private get lastPairs(): Pairs {
    return this.run?.rounds.at(-1)?.pairs ?? NO_PAIRS;
  }

  weigh(output: Output): Weighed {
    const reads = output.readings.flatMap(({ kind, pairs: given }) => {
      const pairs = this.withoutTitles(given.map((cell) => this.cells[cell]));
      return labellingsOf(pairs, this.truth).map((labelling): Read => ({ kind, pairs, ...labelling }));
    });
    const right = reads.find((read) => isPartition(read) && this.isWellNamed(read, output));
    if (right) return { output, is: 'right', labelling: right };
    const worth = ({ kind, keys, labels, wrong }: Read): number =>
      (kind === 'loose' ? 1 : 4) * keys.length -
      wrong.length / 2 +
      keys.filter((key) => this.truth.isNode(labels[key])).length;
    const [best] = reads.sort((a, b) => worth(b) - worth(a));
    const is = best && !output.isSample ? this.kindOf(best, output) : 'other';
    // A table of edges, each with its component, need not begin with every node.
    const isOfEdges =
      is === 'incomplete' && reads.some(({ pairs }) => pairs !== best.pairs && this.areEdges(pairs));
    return { output, is: isOfEdges ? 'doubtful' : is, labelling: best };
  }

  private areEdges(pairs: Pairs): boolean {
    const links = linksOf(pairs, this.ids.length);
    return links.length > 0 && without(links, this.truth.graph.simple).length === 0;
  }

  /** A header is a row of two words that are no ids. */
  private withoutTitles(pairs: Pairs): Pairs {
    const [a, b] = pairs;
    return pairs.length > 0 && this.isWord(a) && this.isWord(b)
      ? pairs.filter((_, at) => pairs[at & ~1] !== a || pairs[at | 1] !== b)
      : pairs;
  }

  /** Labels that group the nodes rightly may still be sizes, or the loop's labels plus one. */
  private isWellNamed(read: Read, output: Output): boolean {
    const { keys, labels } = read;
    const { ofLoop, truth } = this;
    const asInLoop = (node: number): number =>
      ofLoop?.labels[node] === NO_LABEL ? node : (ofLoop?.labels[node] ?? NO_LABEL);
    if (keys.every((node) => labels[node] === truth.of[node] || labels[node] === asInLoop(node))) return true;
    if (isNamedByMembers(read, truth) && (!ofLoop || mayBeFigures(output)))
      return !this.areCounts(read, output);
    const names = [...new Set(keys.map((node) => this.ids[labels[node]]))];
    // One name for all says nothing, unless the loop had found that one component.
    if (names.length < 2 && !ofLoop) return false;
    const numbers = names.map(Number).sort((a, b) => a - b);
    const isNumbering =
      [0, 1].includes(numbers[0]) && numbers.every((number, at) => number === numbers[0] + at);
    return isNumbering || names.every((name) => !NUMBER.test(name));
  }

  /** Whether each node stands beside the size of its component, or beside its degree. */
  private areCounts({ keys, labels }: Read, output: Output): boolean {
    const { graph, of, sizes } = this.truth;
    const tally = (pairs: Pairs, side?: number): ((node: number) => number) => {
      const counts = new Int32Array(of.length);
      pairs.forEach((node, at) => (counts[node] += Number(side === undefined || at % 2 === side)));
      return (node) => counts[node];
    };
    const degrees = [graph.simple, graph.edges, this.lastPairs].flatMap((pairs) =>
      [undefined, 0, 1].map((side) => tally(pairs, side)),
    );
    // A degree that is the same for all cannot be told from one label for all.
    const mayBeDegrees = mayBeFigures(output) && keys.some((node) => labels[node] !== labels[keys[0]]);
    const counts = [
      (node: number) => sizes[of[node]],
      (node: number) => sizes[of[node]] - 1,
      ...(mayBeDegrees ? degrees : []),
    ];
    return counts.some((count) => keys.every((node) => this.ids[labels[node]] === String(count(node))));
  }

  private kindOf(read: Read, output: Output): Weighed['is'] {
    const { keys, labels, wrong, missing, strangers, kind, pairs } = read;
    const { isOfLoop, isAggregated, rows } = output;
    const { of, sizes, count, linked, graph } = this.truth;
    const needed = of.length - (this.run?.strays.length ?? 0) - count;
    const isOnePerComponent = new Set(keys.map((node) => of[node])).size === keys.length;

    if (keys.length === 0 && isOfLoop && !isAggregated)
      return rows === 0 ? 'incomplete' : rows >= needed ? 'doubtful' : 'other';
    if (keys.length === 0 || this.areCounts(read, output)) return 'other';
    // One member for each component is what grouping the labels by the wrong column leaves.
    const isOneMemberEach =
      keys.length > 1 && isOnePerComponent && keys.every((node) => labels[node] !== node);
    const isSavedGrouping = output.how === 'saved' && kind === 'columns' && isAggregated;
    if (isSavedGrouping && isOneMemberEach && isNamedByMembers(read, this.truth)) return 'doubtful';
    const isShort = rows <= count + Number(!isOfLoop && linked < needed);
    if (kind !== 'members' && mayBeFigures(output) && isShort) return 'other';
    if (!isOfLoop && sameCells(linksOf(pairs, this.ids.length), graph.simple)) return 'edges';
    if (!isOfLoop && !this.mayBeLabels(read, rows, needed)) return 'other';
    if (kind === 'loose' || strangers > keys.length)
      return 2 * keys.length < needed && !isOfLoop ? 'other' : 'doubtful';
    if (isOnePerComponent && keys.every((node) => labels[node] === node) && rows <= count) return 'other';
    // Such as each pair's label with a 1, to be counted by the driver.
    if (isOnePerComponent && rows > keys.length && output.how === 'collected') return 'other';
    // Right groups under odd names, or the right pairs written both ways round.
    const size = this.ids.length;
    if (
      isPartition(read) ||
      (wrong.length > 0 && sameCells(linksOf(pairs, size), linksOf(this.lastPairs, size)) && this.isStars())
    )
      return 'doubtful';
    if (wrong.length + strangers > 0 || !isNamedByMembers(read, this.truth) || !this.followsLoop(read)) {
      const isTally =
        kind === 'columns' && mayBeFigures(output) && keys.every((node) => labels[node] === labels[keys[0]]);
      return isTally ? 'doubtful' : 'altered';
    }
    // One whole component may be an extract, and a short list of members a glimpse.
    const shown = new Set(keys.map((node) => of[node]));
    const isExtract =
      missing.every((node) => !shown.has(of[node])) &&
      missing.every((node) => sizes[of[node]] <= sizes[of[keys[0]]]);
    return (isExtract && shown.size === 1) || kind === 'members' ? 'doubtful' : 'incomplete';
  }

  /** For what Spark did not make of the loop's records, such as a file that the driver wrote. Most of that is a report. */
  private mayBeLabels(read: Read, rows: number, needed: number): boolean {
    const { keys, labels, wrong, strangers, pairs, kind } = read;
    const { truth } = this;
    // Figures stand under their names, in a column that holds words as well as ids.
    const isMixed = (side: number): boolean =>
      pairs.some((cell, at) => at % 2 === side && this.isWord(cell) !== this.isWord(pairs[side]));
    if (kind === 'columns' && [0, 1].some(isMixed)) return false;
    // A table of rounds counts its rows in its first column.
    const firsts = listPairs(pairs).map(([first]) => Number(this.ids[first]));
    const isLog =
      rows <= (this.run?.rounds.length ?? 0) + 2 && firsts.every((first, at) => first === firsts[0] + at);
    if (isLog && !keys.every((node) => truth.isNode(labels[node]))) return false;
    const isPart =
      wrong.length + strangers === 0 && isNamedByMembers(read, truth) && 2 * keys.length >= needed;
    return isPart || keys.length + Math.min(strangers, 1) >= needed;
  }

  private isWord(cell: number): boolean {
    return cell >= this.truth.of.length && !NUMBER.test(this.ids[cell]);
  }

  private followsLoop({ keys, labels }: Read): boolean {
    return keys.every((node) => [this.truth.of[node], this.ofLoop?.labels[node]].includes(labels[node]));
  }

  /** Whether the loop's last pairs link each node to its component's smallest, whichever way round. */
  private isStars(): boolean {
    return isPartition(labellingOf(linksOf(this.lastPairs, this.ids.length), this.truth));
  }
}
