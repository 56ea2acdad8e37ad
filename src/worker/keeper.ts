/** Lets a group of calls keep state with a graph or a run, so that the state ends when its holder does. */
export class Keeper {
  private readonly kept = new Map<unknown, unknown>();

  /** Calls `make` the first time. The function itself is the key, so declare it once. */
  keep<Thing>(make: (holder: this) => Thing): Thing {
    if (!this.kept.has(make)) this.kept.set(make, make(this));
    return this.kept.get(make) as Thing;
  }
}
