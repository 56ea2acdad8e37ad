import { guessCodePage } from './bytes/encoding';
import type { ReadAs } from './reading';
import { STRUCTURED } from './structured/formats';
import { couldNameEnds, findEnds } from './table/column-names';
import { holdsIds } from './table/columns';
import { underCounts } from './table/counts';
import { edges, letterHeader } from './table/edges';
import { hasColumnWords } from './table/header';
import { adjacency, bareLists, cliques, listsByPosition } from './table/lists';
import { matrix } from './table/matrix';
import { notAMatrix, notEdges } from './table/not-edges';
import { sif, wordBetween } from './table/triples';
import { arrays } from './text/arrays';
import { arrows } from './text/arrows';
import { delimited, hashedIds, headed, usualSeparator } from './text/delimited';
import { arrowLists, markedLists, tightColons, weightedLists } from './text/typed-neighbours';
import { neighbours } from './text/neighbours';
import { hyphenatedPairs, pairLists } from './text/pair-lists';
import { tuples } from './text/tuples';
import { STEPS } from './tidy/tidy';
import { withoutFence } from './tidy/captions';

/** The rules by which a text is read, in the order of their use. Of two offers that tie, the first listed wins. */
export const RULES = {
  guessCodePage,
  withoutFence,
  /** Whether prose, programs and other languages are refused. */
  refusesForeign: true,
  formats: STRUCTURED,
  tidying: STEPS,
  couldNameEnds,
  usualSeparator,
  hashedIds,
  /** The ways in which plain text splits into rows of fields. */
  syntaxes: {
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
  },
  findEnds,
  hasColumnWords,
  holdsIds,
  /** What the rows may mean, under the `--format` that asks for it, if one does. */
  shapes: {
    matrix,
    sif,
    counted: underCounts,
    notAMatrix,
    notEdges,
    listsByPosition,
    wordBetween,
    letterHeader,
    adjacency,
    bareLists,
    edges,
    cliques,
  },
};
export type Rules = typeof RULES;

/** What a reader goes by, beside the text. */
export interface Context {
  /** The file's name, in lower case. */
  name: string;
  readAs: ReadAs;
  rules: Rules;
}
