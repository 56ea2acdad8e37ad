import { unlessRefused } from './arbiter';
import type { Draft } from './draft';
import type { ReadAs } from './reading';
import { RULES, type Rules } from './rules';
import { MERMAID, type Reader, type Structured } from './structured/formats';
import { endsByName, namedEnds, numberedEnds } from './table/column-names';
import { areLists } from './table/lists';
import { commonSeparator } from './text/delimited';
import { outline } from './text/syntax';

// Text that a release stored must open as the graph that it showed, so it is read by the rules of that release.
// A change that gives some text another graph adds a release here, with the rule as it was.

const { formats, syntaxes, shapes } = RULES;
const none = (): undefined => undefined;
const undetected = ([, load]: Structured): Structured => [none, load];

function rewritten([fits, load]: Structured, pattern: RegExp, change: (found: string) => string): Structured {
  const read: Reader = async (text, ...rest) => (await load())(text.replace(pattern, change), ...rest);
  return [fits, async () => read];
}

const readLooseMermaid: Reader = async (...args) =>
  (await import('./structured/mermaid')).readMermaid(...args, false);

const SECOND: Rules = {
  ...RULES,
  formats: {
    ...formats,
    gdf: rewritten(formats.gdf, /^[ \t]*edgedef>.*/gim, (line) => line.replace(/default +'?true/gi, '')),
    mermaid: [(start) => MERMAID.test(start.body) && formats.mermaid[0](start), async () => readLooseMermaid],
  },
  usualSeparator: commonSeparator,
  hasColumnWords: () => false,
  holdsIds: () => true,
  shapes: {
    ...shapes,
    matrix: (rows) => shapes.matrix(rows, false),
    wordBetween: (rows) => shapes.wordBetween(rows, (_, hint) => hint),
  },
};

const FIRST: Rules = {
  ...SECOND,
  guessCodePage: none,
  withoutFence: (text, draft) => (/^\s*```/.test(text) ? RULES.withoutFence(text, draft) : text),
  refusesForeign: false,
  formats: {
    ...SECOND.formats,
    // Its ids were text, so 01 was not 1.
    gml: rewritten(formats.gml, /"[^"]*"|#.*|[^\s[\]"]+/g, (token) => token.replace(/^[-+]?\d+$/, '"$&"')),
    mermaid: undetected(SECOND.formats.mermaid),
    tgf: undetected(formats.tgf),
    metis: undetected(formats.metis),
  },
  tidying: [],
  couldNameEnds: (fields) => (namedEnds(fields) ?? numberedEnds(fields)) !== undefined,
  hashedIds: none,
  syntaxes: {
    ...syntaxes,
    markedLists: none,
    weightedLists: none,
    arrowLists: none,
    hyphenatedPairs: none,
    tightColons: none,
    // `[[1], [2]]` was two columns.
    tuples: (sample) =>
      /^[^,:]*\], ?\[/.test(outline(sample.top.lines[0] ?? '')) ? undefined : syntaxes.tuples(sample),
    pairLists: (sample) => syntaxes.pairLists({ ...sample, readAs: {} }),
  },
  findEnds: endsByName,
  shapes: {
    ...shapes,
    notAMatrix: none,
    listsByPosition: none,
    wordBetween: none,
    letterHeader: none,
    matrix: (rows) => (rows.isAsked ? SECOND.shapes.matrix(rows) : undefined),
    counted: (rows) => (rows.isAsked ? shapes.counted(rows) : undefined),
    sif: (rows) => [shapes.sif(rows)].find((offer) => offer?.evidence === 'agreement'),
    bareLists(rows) {
      const offer = shapes.bareLists(rows);
      return offer && { ...offer, evidence: areLists(rows) ? 'plausible' : 'possible' };
    },
  },
};

export function rulesOf({ release }: ReadAs): Rules {
  return [RULES, FIRST, SECOND][release ?? 0];
}

/** The first release saw neither that a sheet was hidden, nor that cells were merged. */
export function workbookAsSeen(parts: Record<string, Uint8Array>, { release }: ReadAs): typeof parts {
  if (release !== 1) return parts;
  const marks = /(<[\w:]*(?:sheet|mergeCell)\s[^>]*?\b)(state|ref)(?=\s*=)/g;
  const unmarked = (xml: Uint8Array): Uint8Array =>
    new TextEncoder().encode(new TextDecoder().decode(xml).replace(marks, '$1_$2'));
  return Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, unmarked(xml)]));
}

/** An earlier release's reading stands, unless it is refused, or is the first's and has syntax left in its ids. */
export async function asReleased(
  rules: Rules,
  read: (rules: Rules) => Promise<Draft>,
  hasLeftovers: (draft: Draft) => boolean,
): Promise<Draft> {
  if (rules === RULES) return read(rules);
  const later = (): Promise<Draft> => asReleased(rules === FIRST ? SECOND : RULES, read, hasLeftovers);
  const then = await unlessRefused(read(rules));
  if (!then) return later();
  return (rules === FIRST && hasLeftovers(then) && (await unlessRefused(later()))) || then;
}
