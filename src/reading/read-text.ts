import { InputError } from '../engine/graph/input-error';
import { arbitrate, isAtLeast, type Offer } from './arbiter';
import { decodeBytes } from './bytes/encoding';
import type { Draft } from './draft';
import { CLUSTERS_NOTICE, NOTICES } from './escapes';
import { findLeftovers, foreignOffer, refusalOfWords } from './foreign';
import { readMended } from './mend';
import { asReleased } from './releases';
import type { Context } from './rules';
import { structuredOffers } from './structured/formats';
import { readTable, wantedShape } from './table/read-table';
import { syntaxesOf } from './text/syntaxes';
import { addDeclared } from './tidy/declared';
import { tidy } from './tidy/tidy';

/** Reads a file of any format that is text. */
export async function readText(bytes: Uint8Array, start: Draft, context: Context): Promise<Draft> {
  const { text, encoding, note } = decodeBytes(bytes, context.rules);
  start.note(note);
  const draft = await readMended(text, start, context.readAs, (mended) => readString(mended, start, context));
  draft.isOwn = NOTICES.some((notice) => text.startsWith(notice));
  if (encoding) Object.assign(draft, { description: `${draft.description}, ${encoding}`, plain: false });
  return draft;
}

export function readString(text: string, start: Draft, context: Context): Promise<Draft> {
  const areClusters = text.startsWith(CLUSTERS_NOTICE) && !wantedShape(context);
  const readAs = areClusters ? { ...context.readAs, format: 'cliques' as const } : context.readAs;
  return asReleased(
    context.rules,
    (rules) => compete(text, start.fork(), { ...context, readAs, rules }),
    (draft) => findLeftovers(draft, text) !== undefined,
  );
}

async function compete(whole: string, start: Draft, context: Context): Promise<Draft> {
  const { readAs, rules } = context;
  const text = rules.withoutFence(whole, start);
  // What the user takes for a graph is not refused as something else.
  const isFree = !wantedShape(context) && !readAs.separator && rules.refusesForeign;
  const known = [...structuredOffers(text, start, context), isFree ? foreignOffer(text, context) : undefined];
  // Nothing beats a signature, so tidying would be wasted.
  if (known.some((offer) => offer?.evidence === 'signature')) return arbitrate(known);

  const { text: tidied, declared } = tidy(text, start, context);
  const typed = syntaxesOf(tidied, start, context).map((syntax): Offer => ({
    ...syntax,
    async read() {
      const draft = await readTable(syntax, syntax.draft, context, declared);
      draft.plain &&= tidied === whole;
      return addDeclared(draft, declared);
    },
  }));
  if (!isFree) return arbitrate([...known, ...typed]);

  const words = refusalOfWords(tidied);
  const findFlaw = (draft: Draft): InputError | undefined =>
    isAtLeast(draft.evidence, 'agreement') ? undefined : (words ?? findLeftovers(draft, text));
  return arbitrate([...known, ...typed], findFlaw).catch((error: unknown) => {
    // To say which line of an essay has too many fields would be beside the point.
    throw words && error instanceof InputError ? words : error;
  });
}
