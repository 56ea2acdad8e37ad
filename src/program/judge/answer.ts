import { counted } from '../../engine/common/wording';
import type { Output } from '../recording';
import type { Settled } from '../verdict';
import type { ProgramFinding } from './judgement';
import type { Labelling, Truth } from './labelling';
import type { Scales, Weighed } from './outputs';
import { wordsFor, type Naming, type Words } from './words';

export interface Answer extends Settled {
  /** Set when it put out something that may be wrong labels. */
  isDoubtful?: boolean;
  /** Set when a file, and not just something collected, holds wrong labels. */
  savesWrongly?: boolean;
  /** The outputs that are right labels. */
  right: Output[];
  finding?: ProgramFinding;
  mislabelled: string[];
}

const NO_ANSWER =
  'It saves and collects no full list of nodes and labels. Sizes, counts and samples are not checked.';

/** How far an output speaks against the program, given what else it put out. */
function weightOf(
  { output, is }: Weighed,
  right: Output[],
  loopIsRight: boolean,
): 'wrong' | 'doubt' | undefined {
  if (is === 'right' || is === 'other' || output.how === 'held') return undefined;
  const { how, isInLoop, isOfLoop, isReworked, isAggregated, isReadBack } = output;
  if (isReadBack && (isInLoop || !isOfLoop)) return undefined;
  if (how === 'collected') {
    // A program collects many things only to look at them.
    if (right.length > 0 || !isOfLoop) return undefined;
    if (!loopIsRight) return is === 'doubtful' ? 'doubt' : 'wrong';
    if (isInLoop || is === 'doubtful') return undefined;
    return is === 'altered' && isReworked && !isAggregated ? 'wrong' : 'doubt';
  }
  if (right.some((each) => each.how === 'saved'))
    return is === 'altered' && !isInLoop ? (isAggregated || !isOfLoop ? 'doubt' : 'wrong') : undefined;
  if (is === 'doubtful' || (isInLoop && loopIsRight)) return 'doubt';
  return is === 'edges' && right.length > 0 ? 'doubt' : 'wrong';
}

/** What is wrong with an output's labels, and with which nodes. */
function faultOf(
  is: Weighed['is'],
  labelling: Labelling,
  { of }: Truth,
  words: Words,
): { fault: string; first: number; nodes: number[] } {
  const { labels, keys, wrong, missing } = labelling;
  const isOff = (node: number): boolean => labels[node] !== of[node];
  const off = is === 'incomplete' ? [] : wrong.length > 0 ? wrong : keys.filter(isOff);
  const first = off.find(isOff) ?? off.at(0) ?? missing[0];
  const tell = (): string => {
    if (is === 'edges') return 'is the graph’s own edges, and not the loop’s result';
    if (off.length + missing.length === 0) return 'holds ids that the graph does not';
    if (off.length === 0)
      return `has no label for ${counted(missing.length, 'node')}: ${words.nodes(missing)}`;
    if (!isOff(first)) return `gives node ${words.node(first)} more than one label`;
    return `gives node ${words.node(first)} the label ${words.node(labels[first])}, where its component is ${words.node(of[first])}`;
  };
  return { fault: tell(), first, nodes: [...off, ...missing].sort((a, b) => a - b) };
}

/** Settles whether what one run saved or collected as its labels is right. */
export function answerOf(outputs: Output[], scales: Scales, loopIsRight: boolean, naming: Naming): Answer {
  const words = wordsFor(scales.ids, naming);
  const subject = ({ how, name, line }: Output): string =>
    how === 'saved' ? `What ${words.place(line)} saves to ${name}` : `What ${words.place(line)} collects`;
  const weighed = outputs.map((output) => scales.weigh(output));
  const right = weighed.flatMap(({ is, output }) => (is === 'right' ? output : []));
  const shown = right.filter(({ how }) => how !== 'held');
  const worst = (weight: string): Weighed | undefined =>
    weighed.findLast((each) => weightOf(each, loopIsRight ? shown : right, loopIsRight) === weight);

  const wrong = worst('wrong');
  if (wrong?.labelling) {
    const { output, is, labelling } = wrong;
    const { fault, first, nodes } = faultOf(is, labelling, scales.truth, words);
    const why = `${subject(output)} ${fault}.`;
    const message = `${why} The loop ends with the right pairs, so check the steps after it.`;
    return {
      holds: 'no',
      savesWrongly: output.how === 'saved',
      why,
      right,
      finding: { kind: 'wrong-answer', message, line: output.line || undefined, key: scales.ids[first] },
      mislabelled: nodes.map((node) => scales.ids[node]),
    };
  }
  const doubt = worst('doubt');
  if (doubt) {
    const why = `${subject(doubt.output)} may be meant as its labels, and Starfold cannot read it as the whole of the components.`;
    return { holds: 'unknown', why, isDoubtful: true, right, mislabelled: [] };
  }
  const best = shown.findLast(({ how }) => how === 'saved') ?? shown.at(-1);
  return best
    ? { holds: 'yes', why: `${subject(best)} puts every node in its component.`, right, mislabelled: [] }
    : { holds: 'unknown', why: NO_ANSWER, right, mislabelled: [] };
}
