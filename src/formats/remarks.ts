import type { Graph } from '../graph/graph';
import { FORMAT_NAMES, type Reading } from './reading';

/** What a reader guessed, skipped or dropped on its way. */
export class Remarks {
  readonly notes: string[] = [];
  ambiguous = false;

  note(sentence: string): void {
    if (!this.notes.includes(sentence)) this.notes.push(sentence);
  }

  /** A note on something that may well have been meant another way. */
  doubt(sentence: string): void {
    this.note(sentence);
    this.ambiguous = true;
  }

  reading(graph: Graph, format: Reading['format'], description = FORMAT_NAMES[format]): Reading {
    return { graph, format, description, notes: this.notes, ambiguous: this.ambiguous };
  }
}
