import type { State } from '../state';
import type { ProgramActions } from './actions';
import type { ProgramNeeds } from '../owners';

/** The way to the actions on the user's program, log and output. They are many, so they load when first needed. */
export class Program {
  private loaded?: ProgramActions;

  constructor(private readonly needs: ProgramNeeds) {}

  /** For a view, which has loaded the class with itself. */
  actions(Actions: typeof ProgramActions): ProgramActions {
    return (this.loaded ??= new Actions(this.needs));
  }

  async load(): Promise<ProgramActions> {
    return this.actions((await import('./actions')).ProgramActions);
  }

  /** Works out again what the open tab of My job showed. */
  async resume(hasRun = false): Promise<void> {
    await this.load()
      .then((actions) => actions.resume(hasRun))
      .catch(this.needs.notices.error);
  }

  stopClass(): void {
    this.loaded?.class.stop();
  }

  /** Stops a program that is running, and gives the change that clears its verdict. */
  reset(): Partial<State> {
    this.loaded?.abandon();
    return { outcome: undefined, interrupted: undefined };
  }
}
