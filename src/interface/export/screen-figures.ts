import { iterationsOf } from '../../engine/algorithms/stages';
import { describeSettings } from '../../engine/algorithms/settings';
import { counted } from '../../engine/common/wording';
import { filmOf, type FilmFrame, type Shot } from '../../pictures/figures/film';
import { bareFigure, composeFigure, sideBySide, slideFigure } from '../../pictures/figures/panels';
import type { Figure } from '../../pictures/figures/shapes';
import { InputError } from '../../engine/graph/input-error';
import { drawnPositions, type RunState, type State } from '../../state/store/state';
import { isComparing, subjectOf } from '../../state/store/subject';
import { artistFor, momentAfter, momentOfFrame, showsOverview, type Brief, type Moment } from './artists';

const MOST_PANELS = 40;
/** An overview's steps are held as rasters until the film is encoded. */
const MOST_FILMED_STEPS = { usual: 120, overview: 60 };

export interface Film {
  frames: FilmFrame[];
  /** How many steps it has, and of which grain. */
  about: string;
}

/** What is on the screen, as figures and as a film. */
export class ScreenFigures {
  private readonly runs: RunState[];
  private readonly title: string;
  private readonly iterations: number;

  constructor(
    private readonly state: State,
    private readonly signal: AbortSignal,
  ) {
    this.runs = subjectOf(state).runs;
    this.title = `${this.runs.map(({ settings }) => describeSettings(settings)).join(' and ')}: ${state.graph?.name}`;
    this.iterations = Math.max(...this.runs.map(({ stages }) => iterationsOf(stages).length));
  }

  /** `isBare` leaves out the words and the legend. */
  async presentStep(isBare = false): Promise<Figure> {
    const { compared, step } = this.state;
    const moments =
      isComparing(this.state) || !step
        ? await this.after(compared)
        : [momentOfFrame(this.runs[0], step.frame)];
    const [panels] = await this.draw([async () => moments], 'alone');
    if (!isBare) return composeFigure(this.title, panels);
    return bareFigure(this.title, panels.map(({ drawing }) => drawing).reduce(sideBySide));
  }

  async allIterations(): Promise<Figure> {
    if ((this.iterations + 1) * this.runs.length > MOST_PANELS)
      throw this.tooLong(`A figure holds up to ${MOST_PANELS} pictures`);
    return slideFigure(this.title, await this.draw(this.eachIteration(), 'among'));
  }

  /** The whole run, at the screen's grain unless that would take too many steps. */
  async film(): Promise<Film> {
    const { state, signal } = this;
    const [run] = this.runs;
    const most = MOST_FILMED_STEPS[showsOverview(state) ? 'overview' : 'usual'];
    const found = await run.ask('export.stops', { grain: state.grain, most }, { signal });
    if (!found || this.iterations >= most) throw this.tooLong(`An animation holds up to ${most} steps`);
    const isByIteration = isComparing(state);
    const steps = isByIteration
      ? this.eachIteration()
      : found.stops.map((from) => async () => {
          const request = { from, moves: [], focus: state.focus, known: run.stages.length };
          return [momentOfFrame(run, (await run.ask('run.step', request, { signal })).step.frame)];
        });
    return {
      frames: filmOf(this.title, await this.draw(steps, 'filmed')),
      about: `${counted(steps.length, 'step')}, by ${isByIteration ? 'iteration' : found.grain}`,
    };
  }

  private after(iterations: number): Promise<Moment[]> {
    return Promise.all(this.runs.map((run) => momentAfter(run, iterations, this.state.focus, this.signal)));
  }

  private eachIteration(): (() => Promise<Moment[]>)[] {
    return Array.from({ length: this.iterations + 1 }, (_, done) => () => this.after(done));
  }

  /** A step at a time, so that the worker stays at one place in the run and the page keeps answering. */
  private async draw(steps: (() => Promise<Moment[]>)[], wanted: Brief['use']): Promise<Shot[][]> {
    const use = this.runs.length > 1 ? 'among' : wanted;
    // The stars of one step are no layout for a whole run.
    const state = wanted === 'alone' ? { ...this.state, positions: drawnPositions(this.state) } : this.state;
    const artists = this.runs.map(() => artistFor({ state, use, signal: this.signal }));
    const shots: Shot[][] = [];
    for (const step of steps) {
      const moments = await step();
      shots.push(await Promise.all(moments.map((moment, side) => artists[side](moment, moments[1 - side]))));
    }
    return shots;
  }

  private tooLong(limit: string): InputError {
    return new InputError(
      `${limit}, and this run has ${counted(this.iterations, 'iteration')}. Export single steps instead.`,
    );
  }
}
