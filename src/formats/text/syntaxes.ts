import type { ReadOptions } from '../reading';
import { headerWords } from '../table/column-names';
import { wantedShape } from '../table/read-table';
import { arrays } from './arrays';
import { arrows } from './arrows';
import { commonSeparator, declaredSeparator, delimited, headed } from './delimited';
import { hyphenatedPairs } from './hyphenated-pairs';
import { topOf } from './lines';
import { neighbours } from './neighbours';
import { pairLists } from './pair-lists';
import type { Sample, Syntax } from './syntax';
import { tuples } from './tuples';
import { arrowLists, markedLists, tightColons, weightedLists } from './typed-neighbours';

/** The ways in which plain text splits into rows of fields. To add one, write it and list it here. */
const SYNTAXES: ((sample: Sample) => Syntax | undefined)[] = [
  markedLists,
  arrays,
  tuples,
  headed,
  weightedLists,
  arrowLists,
  arrows,
  hyphenatedPairs,
  pairLists,
  tightColons,
  neighbours,
  delimited,
];

export function sampleOf(
  text: string,
  options: ReadOptions,
  isHeader = headerWords(options.readAs?.firstRelease),
): Sample {
  const top = topOf(text);
  const declared = declaredSeparator(top, isHeader);
  const { readAs = {} } = options;
  return {
    text,
    top,
    declared,
    separator: declared ?? commonSeparator(top),
    wanted: wantedShape(options),
    readAs,
    isHeader,
  };
}

export function syntaxesOf(sample: Sample): Syntax[] {
  return SYNTAXES.flatMap((offer) => offer(sample) ?? []);
}
