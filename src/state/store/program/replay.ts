import { OTHER_PROGRAM, PROGRAM } from '../../../engine/algorithms';
import { DEFAULT_SETTINGS } from '../../../engine/algorithms/settings';
import { InputError } from '../../../engine/graph/input-error';
import type { ProgramFinding } from '../../../program/judge/judgement';
import type { Place } from '../../saved/session';
import { inJob, START } from '../../../engine/steps/cursor';
import { shownIn } from '../state';
import type { ProgramNeeds } from '../owners';
import type { ShownRun } from './state';

const MY_JOB = { ...DEFAULT_SETTINGS, algorithm: PROGRAM };

/** Puts a recorded run on the timeline, as the algorithm "My job". */
export class Replay {
  constructor(private readonly needs: ProgramNeeds) {}

  /** Offers the run among the algorithms if its graph is the open one, and renews what shows an earlier run. */
  async offer(judged: ShownRun): Promise<void> {
    const { state, runs } = this.needs;
    const { awaited } = state.getState();
    if (awaited) return this.arrive(judged, awaited);
    if (state.getState().graph?.source !== judged.source || !(await this.keep(judged))) return;
    if (state.getState().settings.algorithm === PROGRAM) await runs.change(MY_JOB);
  }

  /** Goes to the start, to the end of a round, or to what one key did in it. */
  async step(judged: ShownRun, { round, key }: Pick<ProgramFinding, 'round' | 'key'> = {}): Promise<void> {
    const { state, runs, screen, stepping } = this.needs;
    if (!(await this.keep(judged))) return;
    state.setState({ predicting: false, editing: false });
    const place = { stage: (round ?? 1) - 1, job: 0 };
    await runs.change(MY_JOB, round ? inJob(place, key === undefined ? 'test' : 'shuffle') : START);
    screen.showView('step');
    if (key !== undefined) stepping.goToReducer(key);
  }

  async compare(judged: ShownRun): Promise<void> {
    const { state, runs, screen, stepping } = this.needs;
    if (!(await this.keep(judged))) return;
    const { nearest = DEFAULT_SETTINGS, findings } = judged.judgement;
    const isUsualOrder = nearest.idOrder === state.getState().graph?.idOrder;
    runs.changeRival({ ...nearest, idOrder: isUsualOrder ? 'auto' : nearest.idOrder });
    await runs.change(MY_JOB);
    screen.showView('compare');
    stepping.compareAt(findings.find(({ round }) => round)?.round ?? 0);
  }

  /** Sets two runs of the user's side by side. The second must be of the graph that the first opens. */
  async compareWith(judged: ShownRun, other: ShownRun, name: string, second: Place['second']): Promise<void> {
    const { state, runs, screen, stepping } = this.needs;
    const [mine, theirs] = [judged, other].map(({ run }) => run.graph.ids.toSorted().join('\n'));
    if (mine !== theirs)
      throw new InputError(`The two cannot stand side by side, since ${name} ran on other nodes.`);
    const graph = (await this.keep(judged)) && state.getState().graph;
    if (!graph) return;
    await graph.ask('program.keep', { run: other.run, name: OTHER_PROGRAM });
    state.setState({ other: { graph, name, second } });
    runs.changeRival({ ...MY_JOB, algorithm: OTHER_PROGRAM });
    await runs.change(MY_JOB);
    screen.showView('compare');
    stepping.compareAt(0);
  }

  private async arrive(judged: ShownRun, place: Place): Promise<void> {
    const { state, runs } = this.needs;
    if (!(await this.keep(judged))) return;
    state.setState({ focus: place.focus, predicting: place.predicting });
    await runs.change(place.settings, place.cursor);
    state.setState({ ...shownIn(place), settings: state.getState().settings, awaited: undefined });
  }

  /** Opens the run's graph if need be, and hands the run to its worker. Says whether it could. */
  async keep(judged: ShownRun): Promise<boolean> {
    const { state, sources, notices } = this.needs;
    const { source, positions, run } = judged;
    try {
      if (state.getState().graph?.source !== source && !(await sources.replace({ source, positions })))
        return false;
      const { graph, replayed } = state.getState();
      if (!graph) return false;
      if (replayed?.graph.ask !== graph.ask || replayed.judged !== judged)
        await graph.ask('program.keep', { run, name: PROGRAM });
      state.setState({ replayed: { graph, judged } });
      return true;
    } catch (error) {
      await notices.error(error);
      return false;
    }
  }
}
