const MOST_UNDONE = 200;

export class UndoHistory<Version> {
  private past: Version[] = [];
  private future: Version[] = [];

  constructor(public present: Version) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  record(version: Version): void {
    this.past = [...this.past.slice(1 - MOST_UNDONE), this.present];
    this.future = [];
    this.present = version;
  }

  /** Says whether there was anywhere to go. */
  travel(way: 'undo' | 'redo'): boolean {
    const [from, to] = way === 'undo' ? [this.past, this.future] : [this.future, this.past];
    const version = from.pop();
    if (version === undefined) return false;
    to.push(this.present);
    this.present = version;
    return true;
  }
}
