import { counted } from '../../engine/common/wording';
import { cite } from '../faults';
import { isComment, linesAndEnds } from '../text/lines';
import type { Step } from './declared';
import { NODE_COUNT, shapeNamedBy } from './roles';

const SMALL_WORDS =
  /(?<=^|\s)(?:[Tt]he|a|an|is|are|of|to|in|and|that|[Tt]his|with|for|has|have|it|you|we|[Hh]ow|[Ww]hat|[Hh]ere)(?=\s)/g;
const ABOUT_GRAPHS =
  /\b(graphs?|edges|edge list|nodes|vertices|adjacency|components?|following|exercise|example|homework|question|figure)\b/i;
/** Data has tabs, links, and commas without a space after them. */
const LIKE_DATA = /\t|[,;|]\S|->|--|→|\|/;
const ANSWER =
  /^\s*(([\w ]{0,60} )?connected components\b[\w ]{0,30}|components|((sample|expected) )?(output|answer|solution)):/i;
const LONGEST_TEXT = 2 ** 20;

export function isSentence(line: string): boolean {
  const words = line.trim().split(/\s+/).length;
  const small = new Set(line.match(SMALL_WORDS)).size;
  const isClosed = /\p{L}[.?!:]\s*$/u.test(line);
  if (LIKE_DATA.test(line) || words < 4 || (line.match(/\p{L}{3,}/gu) ?? []).length < words / 3) return false;
  return isClosed ? small > 0 || words > 5 : small > 1 && words > 6;
}

function isRemark(line: string): boolean {
  const words = line.trim().split(/\s+/).length;
  if (LIKE_DATA.test(line) || /\S: +\S+(,| \S+$)|[[({].*,/.test(line)) return false;
  if (/^\s*((sample|example) )?(input|graph|example|data)( \d+)? ?:\s*$/i.test(line)) return true;
  if (ABOUT_GRAPHS.test(line)) return words > 2 || (words > 1 && /:\s*$/.test(line));
  return (
    (isSentence(line) && (words > 7 || /[:?!]\s*$/.test(line))) ||
    /^(sure|thanks|certainly)\b.*[!.]$/i.test(line)
  );
}

/** The sentences before and after the data: "Consider this graph:", "How many components does it have?" */
export const prose: Step = {
  sign: /\p{L}{2}( [\p{L}\d]| ?:)/u,
  apply(text, draft, declared) {
    if (text.length > LONGEST_TEXT) return text;
    const parts = linesAndEnds(text);
    const filled = [...parts.keys()].filter((at) => parts[at].trim() !== '' && !isComment(parts[at].trim()));
    const first = filled.findIndex((at) => !isRemark(parts[at]));
    // An answer that follows the graph may look like data too.
    const answer = filled.findIndex((at, place) => place > first && ANSWER.test(parts[at]));
    const last = filled.findLastIndex((at, place) => (answer < 0 || place < answer) && !isRemark(parts[at]));
    const data = filled.slice(first, last + 1).map((at) => parts[at]);
    const around = filled.filter((_, place) => place < first || place > last);
    const isTitleOfProse =
      data.length === 1 && !/:\s*$/.test(parts[filled[first - 1]] ?? '') && !/[-,;→[(]/.test(data[0]);
    if (first < 0 || around.length === 0 || isTitleOfProse || data.some(isRemark)) return text;

    const above = filled.slice(0, first).map((at) => parts[at]);
    const count = new RegExp(NODE_COUNT).exec(above.join(' '));
    if (count && !declared.nodes) declared.count ??= Number(count[1] ?? count[2]);
    if (first > 0) declared.shape ??= shapeNamedBy(parts[filled[first - 1]]);
    const note = `Skipped ${counted(around.length, 'line')} of words around the graph, such as ${cite(parts[around[0]].trim())}.`;
    // A sentence under the graph may add to it: "Node 7 has no edges."
    const addsMore = answer < 0 && filled.slice(last + 1).some((at) => /\d|\s\p{Lu}\b/u.test(parts[at]));
    if (around.length > data.length + 1 || addsMore) draft.passOver(note);
    else draft.note(note);
    for (const at of around) parts[at] = '';
    return parts.join('');
  },
};
