import * as v from 'valibot';
import type { Program } from '../../program/recording';
import type { ProgramNeeds } from '../program';

const KEY = 'starfold-program-v1';
/** `tab` names the browser tab in which this is still the code on the screen. */
const STORED = v.object({ name: v.string(), text: v.string(), tab: v.optional(v.string()) });
type Stored = v.InferOutput<typeof STORED>;

/** Owns the text of the user's program. What they write or open is stored; what a link brings is not, until they edit it. */
export class Code {
  /** Whether the code may exist nowhere else. */
  isEdited = true;
  private written?: Stored;
  private hasWarned = false;

  constructor(private readonly needs: Pick<ProgramNeeds, 'state' | 'notices' | 'world'>) {
    needs.state.subscribe(({ program }, before) => {
      if (program === before.program || program?.text === this.written?.text) return;
      const stored = this.load();
      if (stored?.tab === needs.world.tab) this.save({ ...stored, tab: undefined });
    });
  }

  get program(): Program | undefined {
    const { program } = this.needs.state.getState();
    return program && { name: program.name, source: program.text };
  }

  /** Brings back the stored code. After a reload it is ahead of the address, which is written a moment after each change. */
  restore = (): void => {
    const { state, world } = this.needs;
    const stored = this.written ? undefined : this.load();
    if (!stored) return;
    const { name, text, tab } = (this.written = stored);
    const shown = state.getState().program;
    if (!shown || (world.history.wasReloaded && tab === world.tab && name === shown.name))
      state.setState({ program: { name, text } });
  };

  edit = (text: string): void => {
    const { program } = this;
    if (!program || text === program.source) return;
    this.write({ name: program.name, source: text });
    this.isEdited = true;
  };

  write({ name, source: text }: Program): void {
    this.isEdited = false;
    this.written = { name, text, tab: this.needs.world.tab };
    this.needs.state.setState({ program: { name, text } });
    this.save(this.written);
  }

  private load(): Stored | undefined {
    try {
      return v.parse(STORED, JSON.parse(this.needs.world.storage().getItem(KEY) ?? ''));
    } catch {
      return undefined;
    }
  }

  private save(stored: Stored): void {
    try {
      this.needs.world.storage().setItem(KEY, JSON.stringify(stored));
    } catch {
      if (!this.hasWarned)
        this.needs.notices.info('This browser would not store your code. Download it to keep it.');
      this.hasWarned = true;
    }
  }
}
