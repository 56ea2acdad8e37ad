import type { Job } from './job/job';
import { createJobState, type JobStore } from './job/state';
import type { Notices } from './notices';
import type { Runs } from './runs';
import type { Screen } from './screen';
import type { Sources } from './sources';
import type { State, Store } from './state';
import type { Stepping } from './stepping';
import type { World } from './world';

const PROGRAM_FILE = /\.(py|ipynb)$/i;
const LOG_FILE = /\.log$/i;

export interface ProgramNeeds {
  state: Store;
  notices: Notices;
  screen: Screen;
  stepping: Stepping;
  runs: Runs;
  sources: Sources;
  world: World;
}

/** Holds what the user has brought of their own job. The actions on it are many, so they load with their view. */
export class Program {
  readonly state: Omit<JobStore, 'setState'>;
  private readonly store = createJobState();
  private job?: Job;

  constructor(private readonly needs: ProgramNeeds) {
    this.state = this.store;
  }

  /** The one `Job`. Whoever asks has loaded its class. */
  actions(JobClass: typeof Job): Job {
    return (this.job ??= new JobClass(this.needs, this.store));
  }

  /** Takes the files that the user dropped or chose: a graph, a program, or a program with its graph. */
  openFiles = async (files: File[]): Promise<void> => {
    const { sources, notices, state } = this.needs;
    const program = files.find(({ name }) => PROGRAM_FILE.test(name));
    const log = files.length === 1 && LOG_FILE.test(files[0].name) && state.getState().view === 'check';
    const isOutput =
      state.getState().view === 'check' && this.store.getState().tab === 'output' && files.length > 1;
    if (!program && !log && !isOutput) return sources.openFiles(files);
    try {
      const job = this.actions((await import('./job/job')).Job);
      await this.untilGraphIsOpen();
      if (!program) return await (log ? job.evidence.openLog(files[0]) : job.evidence.openOutputs(files));
      const [others, before] = [files.filter((file) => file !== program), state.getState().graph];
      if (others.length > 0) await sources.openFiles(others);
      if (others.length === 0 || state.getState().graph !== before) await job.openProgram(program);
    } catch (error) {
      await notices.error(error);
    }
  };

  /** A file may come while the page or a large graph is still opening, and is then meant for that graph. */
  private untilGraphIsOpen(): Promise<void> {
    const { state } = this.needs;
    return new Promise((resolve) => {
      const look = ({ graph, opening }: State): void => {
        if (!graph || opening) return;
        unsubscribe();
        resolve();
      };
      const unsubscribe = state.subscribe(look);
      look(state.getState());
    });
  }
}
