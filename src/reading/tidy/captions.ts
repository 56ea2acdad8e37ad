import { counted } from '../../engine/common/wording';
import { cite } from '../faults';
import type { Draft } from '../draft';
import { blank, HEAD_LENGTH, topOf } from '../text/lines';
import type { Step } from './declared';

const LIST_OF_LISTS = String.raw`(?=\s*[\w.]*[[(]\s*\w*[[(])`;
/** What a notebook, a Scala shell or a `print` puts before the data. */
const CAPTIONS = [
  String.raw`Out ?\[\d*\]:`,
  String.raw`(?:val )?\w+: [\w.]+\[[^=]*\] =`,
  String.raw`[\p{L}_][\p{L}\d_ ]{0,40}:${LIST_OF_LISTS}`,
  String.raw`\w+ ?=(?= ?\[\[[^,\]]+\])`,
  String.raw`[Ee]dges ?:(?= +\w+(?: \w+, | ?-))`,
];
const CAPTION = new RegExp(String.raw`^(\s*)(${CAPTIONS.join('|')})`, 'u');
const NUMPY_SCALAR = /\bnp\.(?:u?int\d+|str_)\((-?\d+|'[^'\r\n]*')\)/g;
const NUMPY_TYPE = /(?<=\]),\s{0,100}dtype=[\w.'<>|]+(?=\)\s*$)/;
const CAPTION_REACH = 2000;

/** Takes off what an interactive shell prints around a list of pairs. The lines keep their numbers. */
export function withoutShellMarks(text: string, draft: Draft): string {
  const bare = withoutCaption(text, draft);
  const head = bare.slice(0, CAPTION_REACH);
  if (/^\s*(\w+ ?= ?)?(np\.)?array\(\[/.test(head)) return bare.replace(NUMPY_TYPE, blank);
  if (!/^\s*[[({]/.test(head) || head.search(NUMPY_SCALAR) < 0) return bare;
  draft.note("NumPy's types, as in np.int64(1), were not read as part of the ids.");
  return bare.replace(NUMPY_SCALAR, '$1');
}

function withoutCaption(text: string, draft: Draft): string {
  const [whole, blanks, caption] = CAPTION.exec(text.slice(0, CAPTION_REACH)) ?? [];
  if (!whole) return text;
  // In an adjacency list, the other lines start as this one does.
  const { lines } = topOf(text);
  if (lines.slice(1).some((line) => /^[^[({'"]+:/.test(line))) return text;
  draft.note(`${cite(caption)} was taken for a caption and skipped.`);
  return blanks + text.slice(whole.length).replace(/^[ \t]+/, '');
}

/** Python's prompts, the text of a file in triple quotes, and R's `[1,]` and `[,1]` around a matrix. */
export const consoles: Step = {
  sign: /^(>>>|In \[\d+\]:) |\w ?= ?("""|'{3})|^\s*\[,1\] /m,
  apply(whole, draft) {
    const text = whole.replace(/^(>>>|In \[\d+\]:) (print\(.*\)$|[\w.]+(\([\w.()]*\))?$)?/gm, '');
    if (text !== whole) draft.note("Python's prompts were skipped.");
    const quoted = /\w ?= ?("""|'{3})\\?([^]*?)\1/.exec(text);
    if (quoted) draft.note('Only the text between the triple quotes was read.');
    const data = quoted ? blank(text.slice(0, quoted.index)) + quoted[2] : text;
    return /^\s*\[,1\] /.test(data) ? data.replace(/\[,?(\d+),?\]/g, '$1') : data;
  },
};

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
