import { pairCount } from '../../engine/common/pairs';
import { counted } from '../../engine/common/wording';
import type { Work } from '../../engine/common/work';
import { rankGraph } from '../../engine/graph/ranked';
import type { Order, ProgramRun, Recording } from '../recording';
import { no, undecided, yes, type JudgedRun, type Settled } from '../verdict';
import { answerOf, type Answer } from './answer';
import { judgeRun } from './judge';
import { isNamedByMembers, isPartition, labellingsOf, Truth, type Labelling } from './labelling';
import { unreadEdges } from './links';
import { Scales } from './outputs';

/** What is settled of one run, or of the whole of a program in which none was found. */
export interface Part {
  judged?: JudgedRun;
  truth: Truth;
  loop: Settled;
  answer: Answer;
}

type PartOfRun = Required<Part>;

const UNREADABLE_ROUNDS =
  'Its rounds are those of no algorithm here, and Starfold cannot read them as labels. To have it checked, save each node with its label.';
const NO_LOOP = 'Starfold found no loop in it that makes pairs of nodes from the pairs before.';

/** Whether it hands on bare pairs, as CCF does, or gives each node one of its own component, as Hash-Min does. */
function isOfKnownDesign({ reads, rounds }: ProgramRun, truth: Truth): boolean {
  const { pairs } = rounds[rounds.length - 1];
  const holdsLabels = (labelling: Labelling, side: number): boolean =>
    isNamedByMembers(labelling, truth) &&
    pairs.every((node, cell) => cell % 2 !== side || labelling.labels[node] === pairs[cell ^ 1]);
  return reads === 'pairs' || (pairs.length > 0 && labellingsOf(pairs, truth).some(holdsLabels));
}

/** Which step holds a round's pairs is a guess. So a loop is called wrong only where nothing speaks against that guess. */
function loopOf({ run, judgement }: JudgedRun, answer: Answer, truth: Truth): Settled {
  const rounds = counted(run.rounds.length, 'round');
  if (judgement.right) return yes(judgement.summary);
  if (answer.right.some(({ isOfLoop }) => isOfLoop))
    return yes(`What it takes from its loop, after ${rounds}, is the components.`);
  if (run.cutShort || !judgement.isAttempt) return undecided(judgement.summary);
  if (answer.holds !== 'no' && answer.right.length > 0)
    return undecided(
      `Its last pairs, after ${rounds}, are not the components, yet it holds the right labels elsewhere.`,
    );
  if (answer.savesWrongly || judgement.matches.length > 0) return no(judgement.summary);
  if (run.leavesSpark && !judgement.isRecognised)
    return undecided(
      'Its rounds pass through the driver’s own variables, where Starfold cannot follow them.',
    );
  return isOfKnownDesign(run, truth) ? no(judgement.summary) : undecided(UNREADABLE_ROUNDS);
}

function* partOf(run: ProgramRun, recording: Recording, order: Order): Work<PartOfRun> {
  const judgement = yield* judgeRun(run, order);
  const truth = new Truth(run.graph, run.strays);
  const outputs = recording.outputs.filter(
    (output) => recording.runs[output.run ?? -1] === run && !run.cutShort,
  );
  const answer = answerOf(outputs, new Scales(truth, recording.outputIds, run), judgement.right, order);
  const loop = loopOf({ run, judgement }, answer, truth);
  // Pairs that may have been misunderstood explain nothing.
  const isMisread = !judgement.right && !run.cutShort && loop.holds !== 'no';
  const findings = judgement.findings.filter(({ kind }) => kind !== 'wrong-pairs' && kind !== 'stops-early');
  const mended = { ...judgement, right: loop.holds === 'yes', summary: loop.why, findings, mislabelled: [] };
  return { judged: { run, judgement: isMisread ? mended : judgement }, truth, loop, answer };
}

/** Why a run's own outcome may mislead, given the program's other runs. */
function doubtOf(
  { judged: { run, judgement }, loop }: PartOfRun,
  parts: PartOfRun[],
  recording: Recording,
  order: Order,
): string | undefined {
  const right = parts.flatMap((part) => (part.loop.holds === 'yes' ? part.judged.run : []));
  if (loop.holds === 'no' && right.length > 0) {
    const isWhole = judgement.matches.length > 0 && run.exitLine === run.line;
    if (isWhole && right.some(({ line, rounds }) => line === run.line && rounds.length > run.rounds.length))
      return 'One run of its loop ends before the pairs have settled, and another goes on to the components. The short one may be meant as a demonstration.';
    if (!judgement.isRecognised && 2 * unreadEdges(run).length > pairCount(run.graph.edges))
      return 'One of its loops reaches the components. Starfold cannot tell what another is meant to find.';
  }
  const mayBeMisread =
    recording.readsGraph &&
    recording.errors.length === 0 &&
    parts.every(({ judged }) => judged.run.ownGraph && !judged.run.isSampled);
  // A graph that is only renumbered has as many edges.
  if (
    loop.holds === 'yes' &&
    mayBeMisread &&
    run.graph.simple.length !== rankGraph(order.graph, 'auto').simple.length
  )
    return 'It reads the graph’s file, but its loop starts from other edges. It finds the components of those.';
  return undefined;
}

function withoutRuns({ outputs, outputIds, readsGraph, errors, stop }: Recording, order: Order): Part {
  const truth = new Truth(rankGraph(order.graph, 'auto'));
  const answer = answerOf(outputs, new Scales(truth, outputIds), true, order);
  // Where the edges themselves are the answer, a program that only copies them has found nothing.
  const isTrivial = labellingsOf(truth.graph.edges, truth).some(isPartition);
  if (answer.holds === 'yes' && readsGraph && !isTrivial)
    return { truth, loop: yes('Starfold found no rounds in it, but it comes to the components.'), answer };
  const loop = undecided(errors.length > 0 || stop ? 'It did not get through a round.' : NO_LOOP);
  return { truth, loop, answer: { ...undecided('No answer was found in it.'), right: [], mislabelled: [] } };
}

/** There is always at least one. */
export function* partsOf(recording: Recording, order: Order): Work<Part[]> {
  const all: PartOfRun[] = [];
  for (const run of recording.runs) all.push(yield* partOf(run, recording, order));
  const isAttempt = ({ judged, loop }: PartOfRun): boolean =>
    judged.judgement.isAttempt || loop.holds === 'yes';
  if (!all.some(isAttempt)) return [withoutRuns(recording, order)];
  // Beside a search for components, a loop over the whole graph that makes no sense may be a second, broken one.
  const parts = all.filter(
    (part) => isAttempt(part) || (!part.judged.run.isLone && unreadEdges(part.judged.run).length === 0),
  );
  return parts.map((part) => {
    const why = doubtOf(part, parts, recording, order);
    if (!why) return part;
    return {
      ...part,
      loop: undecided(why),
      answer: { ...part.answer, holds: 'unknown', savesWrongly: false },
    };
  });
}

/** The run that speaks most against the program. Among equals, the first on the graph that it was given. */
export function leadingPart(parts: Part[]): Part {
  const rank = ({ judged, loop, answer }: Part): number => {
    if (judged?.run.cutShort) return 4;
    if (loop.holds === 'no' || answer.holds === 'no') return 0;
    if (loop.holds === 'unknown' || answer.isDoubtful) return 1;
    return judged?.run.ownGraph ? 3 : 2;
  };
  return parts.toSorted((a, b) => rank(a) - rank(b))[0];
}
