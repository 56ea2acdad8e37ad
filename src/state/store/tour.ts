import { DEFAULT_SETTINGS } from '../../engine/algorithms/settings';
import { Latest } from '../../engine/common/abort';
import { InputError } from '../../engine/graph/input-error';
import { FIRST_SESSION, isSameSource, type Session } from '../saved/session';
import type { Visit } from '../saved/visit';
import type { Chapter, Stop } from '../teaching/tour';
import { shownIn, type State, type Store } from './state';
import type { Work } from './work';
import type { Owners } from './owners';

function sessionAt({ source, view, picture, grain, cursor, compared, predicting, algorithm }: Stop): Session {
  const named = Object.entries({ source, view, picture, grain, cursor, compared, predicting });
  return {
    ...FIRST_SESSION,
    ...Object.fromEntries(named.filter(([, value]) => value !== undefined)),
    settings: { ...DEFAULT_SETTINGS, algorithm: algorithm ?? DEFAULT_SETTINGS.algorithm },
  };
}

/** Drives the real views along the tour's stops. */
export class Tour {
  private readonly move = new Latest();
  /** The stop last asked for. It is ahead of the state's while its graph opens. */
  private wanted?: string;
  /** Where the user was as the tour began. Looking round at a stop and coming back does not change it. */
  private before?: Visit;

  constructor(
    private readonly store: Store,
    private readonly owners: Owners & { work: Work },
  ) {
    // A graph or a program that the user brings ends the tour.
    store.subscribe((state, before) => {
      const hasChanged = state.graph?.source !== before.graph?.source || state.view !== before.view;
      if (hasChanged && state.tour === before.tour) this.leave();
    });
  }

  /** Goes to a stop, or with no id to the first. */
  goTo = async (id?: string): Promise<void> => void (await this.open(id).catch(this.owners.notices.error));

  /** A question that stands is answered first, a half at a time, so that a remote can ask a class. */
  async stepBy(steps: 1 | -1): Promise<void> {
    const { tour, step } = this.store.getState();
    if (!tour) return;
    if (steps > 0 && step?.question && this.wanted === tour.stop.id) return this.owners.stepping.stepBy(1);
    const ids = tour.chapters.flatMap(({ stops }) => stops.map(({ id }) => id));
    const next = ids[ids.indexOf(this.wanted ?? tour.stop.id) + steps];
    if (next !== undefined) await this.goTo(next);
  }

  /** Leaves the screen at the present step, with all its panels. */
  leave = (): void => {
    const { tour } = this.store.getState();
    if (!tour) return;
    this.move.abort();
    const tourLeftAt = tour.isLast ? undefined : tour.stop.id;
    this.store.setState({ tour: undefined, tourLeftAt, playing: false });
  };

  /** Gives back the graph, the settings and the step that the user had before the tour. */
  end = async (): Promise<void> => {
    const { work, notices } = this.owners;
    const { before = work.lastVisit(true) } = this;
    if (before) await work.openVisit({ ...before, presenting: false }).catch(notices.error);
    this.leave();
    this.before = undefined;
    this.store.setState({ tourLeftAt: undefined });
  };

  /** As `goTo`, but it rejects, and says whether the stop is shown. */
  async open(id?: string, cancel?: AbortSignal): Promise<boolean> {
    const signal = this.move.begin(cancel);
    this.wanted = id;
    const { tour: isTouring, tourLeftAt } = this.store.getState();
    if (!isTouring && !tourLeftAt) this.before = this.owners.work.lastVisit(true);
    const { CHAPTERS } = await import('../teaching/chapters');
    signal.throwIfAborted();
    const tour = this.find(CHAPTERS, id);
    const session = sessionAt(tour.stop);
    const { sources, stepping, playback } = this.owners;
    const along = { tour, tourLeftAt: undefined, feedback: undefined, playing: false };
    if (this.showsRunOf(session)) {
      // The same run stays, so that the picture moves on from the stop before.
      this.store.setState({ ...shownIn(session), ...along, editing: false, report: undefined });
      stepping.goTo(session.cursor);
    } else if (!(await sources.replace({ ...session, along }, signal))) {
      if (!signal.aborted) this.wanted = undefined;
      return false;
    }
    if (tour.stop.plays) playback.playAfterPause();
    return true;
  }

  private find(chapters: Chapter[], id = chapters[0].stops[0].id): NonNullable<State['tour']> {
    const stops = chapters.flatMap((chapter) => chapter.stops.map((stop) => ({ chapter, stop })));
    const place = stops.findIndex(({ stop }) => stop.id === id);
    if (place < 0) throw new InputError('The tour has no stop of that name. Start it from Help.');
    this.wanted = id;
    return { ...stops[place], chapters, isLast: place === stops.length - 1 };
  }

  private showsRunOf({ source, settings }: Session): boolean {
    const { graph, opening, starting, placed, ...shown } = this.store.getState();
    if (!graph || opening || starting || placed) return false;
    const isSameRun = Object.entries(settings).every(
      ([name, value]) => shown.settings[name as keyof typeof settings] === value,
    );
    return isSameRun && isSameSource(graph.source, source);
  }
}
