import type { Graph } from '../graph/graph';
import { Marks } from './marks';
import { FORMAT_NAMES, type Alternative, type Reading } from './reading';

/** What a reader guessed, skipped or dropped on its way, and what it made of each line. */
export class Remarks {
  readonly notes: string[] = [];
  readonly marks = new Marks();
  ambiguous = false;
  private runnerUp?: Alternative;

  note(sentence: string): void {
    if (!this.notes.includes(sentence)) this.notes.push(sentence);
  }

  /** A note on something that may well have been meant another way, with that way if it can be chosen. */
  doubt(sentence: string, instead?: Alternative): void {
    this.note(sentence);
    this.ambiguous = true;
    this.runnerUp ??= instead;
  }

  /** A copy for one of several readers, whose own remarks must go if it loses. */
  fork(): Remarks {
    const { notes, ambiguous, runnerUp } = this;
    return Object.assign(new Remarks(), { notes: [...notes], ambiguous, runnerUp });
  }

  reading(graph: Graph, format: Reading['format'], description = FORMAT_NAMES[format]): Reading {
    const { notes, ambiguous, runnerUp, marks } = this;
    return { graph, format, description, notes, ambiguous, runnerUp, alternatives: [], marks: marks.byLine };
  }

  /** A finished reading, with these remarks added. */
  addTo(reading: Reading): Reading {
    return {
      ...reading,
      notes: [...new Set([...reading.notes, ...this.notes])],
      ambiguous: reading.ambiguous || this.ambiguous,
      runnerUp: reading.runnerUp ?? this.runnerUp,
      marks: new Map([...this.marks.byLine, ...reading.marks]),
    };
  }
}
