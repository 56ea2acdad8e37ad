import type { Draft } from '../draft';
import { cite } from '../faults';
import { isNumber } from '../table/cells';
import { wordsIn } from './lines';
import type { Split } from './split';
import { outline, typed, type Sample, type Syntax } from './syntax';

const LINK = String.raw`<[-=]{1,3}>|[-=–—]{1,3}>|<-{1,3}|-{2,3}|[→⟶➔←↔–—]|(?<=\s)[->](?=\s)`;
const HAS_LINK = new RegExp(String.raw`\S\s*(${LINK})`);
const SPACED_LINK = new RegExp(String.raw`\S\s+(${LINK})(\s|$)`);
const POINTED_LINK = /[-=]>|<-|[→⟶➔←↔]|\s--\s/;
const HYPHENATED = /^(?!\d{4}-\d\d-\d\d$)[\p{L}\p{N}_.]+(-[\p{L}\p{N}_.]+)+$/u;
const QUOTED = String.raw`"(?:[^"]|"")*"`;
const WORD = new RegExp(`${QUOTED}(?!\\S)|\\S+`, 'g');
export const HYPHENS =
  'Each hyphen was read as a link between two ids. Put quotes around an id that holds one.';

/** Edges as people type them: `A -> B`, `A -- B -- C`, `A -> B, C` or `1-2, 2-3`. */
export function arrows(sample: Sample): Syntax | undefined {
  const outlines = sample.top.lines.map(outline);
  const hyphens = usesHyphens(outlines);
  if (!hyphens && !usesArrows(outlines, sample.separator)) return undefined;
  if (hyphens) sample.draft.note(HYPHENS);
  const marks = new RegExp(String.raw`(${QUOTED})|(${LINK}${hyphens ? '|-' : ''})|([,;])|(\s#(?:\s|$))`, 'g');
  const beforeMarks = (line: string): string[] => line.split(new RegExp(`${LINK}|[,;]`)).slice(0, -1);
  const linked = outlines.filter((line) => HAS_LINK.test(line));
  const spacedIds = linked.flatMap(beforeMarks).some((id) => /\S\s+\S/.test(id));
  return typed(sample, 'edges', 'marks', (line) => splitLinks(line, marks, spacedIds, sample.draft));
}

function usesHyphens(outlines: string[]): boolean {
  const pieces = outlines.map((line): string[] => line.match(/[^,;\s](?:[^,;]*[^,;\s])?/g) ?? []);
  // Two hyphenated words to each line are two columns of ids.
  if (pieces.every((line) => line.length === 2) && (pieces.length > 1 || !/^\w-\w, \w-\w$/.test(outlines[0])))
    return false;
  const hyphenated = pieces.flat().filter((piece) => HYPHENATED.test(piece));
  const listed = pieces.every((line) => line.length === 1 || line.every((piece) => HYPHENATED.test(piece)));
  const table =
    pieces.length > 1 && pieces[0].length > 1 && pieces.every((line) => line.length === pieces[0].length);
  const spaced = outlines.some((line) => /[^\s,;]\s+[^\s,;]/.test(line) && !HAS_LINK.test(line));
  return listed && !table && !spaced && 2 * hyphenated.length >= Math.max(pieces.flat().length, 1);
}

function usesArrows(outlines: string[], separator: string): boolean {
  if (separator === ' ') {
    // Inside one of two words, as in `x--1 y`, dashes are part of the id.
    const dashed = (line: string): boolean => (/\s/.test(line) ? SPACED_LINK : HAS_LINK).test(line);
    return outlines.some((line) => POINTED_LINK.test(line) || dashed(line));
  }
  const compound = outlines.filter((line) => /[\s,;|]/.test(line));
  if (compound.length > 0 && compound.every((line) => POINTED_LINK.test(line))) return true;
  return outlines.length === 1 && outlines[0].split(separator).every((piece) => HAS_LINK.test(piece));
}

function splitLinks(line: string, marks: RegExp, spacedIds: boolean, draft: Draft): Split[] | string {
  const { groups, commented } = tokenize(withCommasBetweenEdges(line), marks);
  const filled = groups.filter(({ ids, links }) => links.length > 0 || ids[0] !== '');
  const rows: Split[] = [];
  let fan: [from: string, link: string] | undefined;
  for (const { ids, links } of filled) {
    if (ids.includes('')) return 'has a link with no id at one end.';
    const words = ids.map((id): string[] => id.match(WORD) ?? []);
    if (words.flat().some((word) => word.startsWith('"') && !/^".*"$/.test(word)))
      return 'opens a quote that is not closed.';
    const last = words[links.length];
    if (links.length > 0) {
      const isTrailed =
        last.length > 1 && (isNumber(last[1]) || /^[[({:]/.test(last[1]) || last[0].endsWith(':'));
      if (isTrailed && !spacedIds) {
        ids[links.length] = last[0].replace(/:$/, '');
        draft.passOver('What follows the last id of a line was taken for a weight or a label.');
      }
      links.forEach((link, at) => rows.push(edge(ids[at], link, ids[at + 1])));
      fan = [ids[links.length - 1], links[links.length - 1]];
    } else if (fan) rows.push(edge(...fan, ids[0]));
    else if (groups.filter((group) => group.ids[0] !== '').length > 1)
      return `(${cite(line.trim())}) has a list of ids with no link before it. Write each edge as A -> B.`;
    else if (spacedIds || last.length <= 2)
      rows.push({ fields: (spacedIds ? ids : last).map(unquote), quoted: true });
    else
      return `(${cite(line.trim())}) has no link and more than two ids. Put quotes around an id with spaces.`;
  }
  if (rows.length > 0) rows[0].commented = commented;
  return rows;
}

/** In `1->2 2->3` the spaces part the edges; there is no id "2 2". */
function withCommasBetweenEdges(line: string): string {
  const words = wordsIn(line);
  const isEdge = (word: string): boolean =>
    /^[\p{L}\p{N}_]/u.test(word) && /[\p{L}\p{N}_]$/u.test(word) && HAS_LINK.test(word);
  return words.every(isEdge) ? words.join(',') : line;
}

type Group = Record<'ids' | 'links', string[]>;

/** Cuts a line at its commas into groups, and each group at its links. */
function tokenize(line: string, marks: RegExp): { groups: Group[]; commented: boolean } {
  const groups: Group[] = [{ ids: [], links: [] }];
  let start = 0;
  for (const { 0: mark, 1: quoted, 2: link, 4: comment, index } of line.matchAll(marks)) {
    if (quoted) continue;
    groups[groups.length - 1].ids.push(line.slice(start, index).trim());
    start = index + mark.length;
    if (comment) return { groups, commented: true };
    if (link) groups[groups.length - 1].links.push(link);
    else groups.push({ ids: [], links: [] });
  }
  groups[groups.length - 1].ids.push(line.slice(start).trim());
  return { groups, commented: false };
}

function edge(left: string, link: string, right: string): Split {
  const forward = /[>→⟶➔]/.test(link);
  const backward = /[<←]/.test(link);
  const ends = backward && !forward ? [right, left] : [left, right];
  return { fields: ends.map(unquote), quoted: true, undirected: forward === backward };
}

function unquote(id: string): string {
  return /^"(?:[^"]|"")+"$/.test(id) ? id.slice(1, -1).replaceAll('""', '"') : id;
}
