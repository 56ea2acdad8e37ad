import { InputError } from '../graph/input-error';
import { arbitrate, isAtLeast, unlessRefused, type Offer } from './arbiter';
import { decodeBytes } from './bytes/encoding';
import { findLeftovers, foreignOffer, refusalOfWords } from './foreign';
import type { Reading, ReadOptions } from './reading';
import { Remarks } from './remarks';
import { structuredOffers } from './structured/formats';
import { readTable, wantedShape } from './table/read-table';
import { firstLines } from './text/lines';
import { sampleOf, syntaxesOf } from './text/syntaxes';
import { withDeclared } from './tidy/declared';
import { withoutFence } from './tidy/fence';
import { tidy } from './tidy/tidy';

/** Reads a file of any format that is text. */
export async function readText(bytes: Uint8Array, options: ReadOptions): Promise<Reading> {
  const { text, encoding, note } = decodeBytes(bytes, { onlyWestern: options.readAs?.firstRelease });
  const remarks = new Remarks();
  if (note) remarks.note(note);
  const reading = { ...(await readString(text, options, remarks)), top: firstLines(text) };
  return encoding
    ? { ...reading, description: `${reading.description}, ${encoding}`, plain: false }
    : reading;
}

export async function readString(text: string, options: ReadOptions, remarks: Remarks): Promise<Reading> {
  const { firstRelease, ...readAs } = options.readAs ?? {};
  if (!firstRelease) return compete(text, options, remarks.fork());
  // The first release's reading stands, unless it was refused or left syntax in its ids and today's does not.
  const then = await unlessRefused(compete(text, options, remarks.fork()));
  if (then && !findLeftovers(then, text))
    return { ...then, alternatives: [{ name: 'what is detected today', readAs: {} }, ...then.alternatives] };
  const today = compete(text, { ...options, readAs }, remarks.fork());
  return then ? ((await unlessRefused(today)) ?? then) : today;
}

async function compete(whole: string, options: ReadOptions, remarks: Remarks): Promise<Reading> {
  const { firstRelease } = options.readAs ?? {};
  const text = withoutFence(whole, remarks, firstRelease);
  // What the user or the first release took for a graph is not refused as something else.
  const isFree = wantedShape(options) === undefined && !firstRelease;
  const known = [...structuredOffers(text, options), isFree ? foreignOffer(text, options) : undefined];
  // Nothing beats a signature, so tidying would be wasted.
  if (known.some((offer) => offer?.evidence === 'signature' && !(firstRelease && offer.isNew)))
    return arbitrate(known, { remarks, firstRelease });

  const tidied = tidy(text, remarks, firstRelease);
  const typed = syntaxesOf(sampleOf(tidied.text, options)).map((syntax): Offer => ({
    ...syntax,
    async read(own) {
      const reading = await readTable(syntax.table(own), options, own, tidied.declared);
      return withDeclared({ ...reading, plain: reading.plain && tidied.text === whole }, tidied.declared);
    },
  }));
  const offers = [...known, ...typed];
  if (!isFree) return arbitrate(offers, { remarks, firstRelease });

  const words = refusalOfWords(tidied.text);
  const findFlaw = (reading: Reading): InputError | undefined =>
    isAtLeast(reading.evidence, 'agreement') ? undefined : (words ?? findLeftovers(reading, text));
  return arbitrate(offers, { remarks, findFlaw }).catch((error: unknown) => {
    // To say which line of an essay has too many fields would be beside the point.
    throw words && error instanceof InputError ? words : error;
  });
}
