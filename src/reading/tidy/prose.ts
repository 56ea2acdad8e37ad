import { counted } from '../../engine/common/wording';
import { cite } from '../faults';
import { editableLines, isComment } from '../text/lines';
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
    const { filled, joined } = editableLines(text);
    const rows = filled.filter((row) => !isComment(row.text));
    const lines = rows.map((row) => row.text);
    const first = lines.findIndex((line) => !isRemark(line));
    // An answer that follows the graph may look like data too.
    const answer = lines.findIndex((line, at) => at > first && ANSWER.test(line));
    const last = lines.findLastIndex((line, at) => (answer < 0 || at < answer) && !isRemark(line));
    const [above, data] = [lines.slice(0, first), lines.slice(first, last + 1)];
    const around = rows.filter((_, at) => at < first || at > last);
    const lead = above.at(-1) ?? '';
    const isTitleOfProse = data.length === 1 && !/:\s*$/.test(lead) && !/[-,;→[(]/.test(data[0]);
    if (first < 0 || around.length === 0 || isTitleOfProse || data.some(isRemark)) return text;

    const count = new RegExp(NODE_COUNT).exec(above.join(' '));
    if (count && !declared.nodes) declared.count ??= Number(count[1] ?? count[2]);
    declared.shape ??= shapeNamedBy(lead);
    const note = `Skipped ${counted(around.length, 'line')} of words around the graph, such as ${cite(around[0].text.trim())}.`;
    // A sentence under the graph may add to it: "Node 7 has no edges."
    const addsMore = answer < 0 && lines.slice(last + 1).some((line) => /\d|\s\p{Lu}\b/u.test(line));
    draft.noteOrAsk(around.length <= data.length + 1 && !addsMore, note);
    for (const row of around) row.text = '';
    return joined();
  },
};
