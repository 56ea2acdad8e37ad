import { counted } from '../../engine/common/wording';
import type { Draft } from '../draft';
import { HEAD_LENGTH, blank } from '../text/lines';

const FENCE = /^[ \t]*```[\w+-]*[ \t]*$|```\s*$(?![^])/gm;

/** Of text copied from a chat or a README, keeps what is in the first code fence. */
export function withoutFence(text: string, draft: Draft): string {
  if (!/^[ \t]*```/m.test(text.slice(0, HEAD_LENGTH))) return text;
  const [opening, closing, ...others] = text.matchAll(FENCE);
  if (!opening) return text;
  const start = opening.index + opening[0].length;
  const before = text.slice(0, opening.index);
  const after = closing ? text.slice(closing.index + closing[0].length) : '';
  const outside = /\S/.test(before) || /\S/.test(after) ? ', and the text outside it' : ' around the text';
  draft.note(`Skipped the Markdown code fence${outside}.`);
  const blocks = counted(Math.ceil(others.length / 2) + 1, 'code block');
  if (others.length > 0) draft.passOver(`Only the first of ${blocks} was read.`);
  return blank(before) + text.slice(start, closing?.index);
}
