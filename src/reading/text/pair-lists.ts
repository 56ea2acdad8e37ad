import { cite } from '../faults';
import { HYPHENS } from './arrows';
import { TWO_COLUMNS } from './delimited';
import { splitLine, type Split } from './split';
import { outline, piecesCovering, typed, type Sample, type SplitLine, type Syntax } from './syntax';

/** What stands between the pairs, and what inside each. */
interface Style {
  between: RegExp;
  inside: string;
}

/** `1,2 2,3 3,4` goes first, as it would also split into `1`, `2 2`, `3 3` and `4`. */
const STYLES: Style[] = [
  { between: /;|(?<=[^\s,;]) +(?=[^\s,;])/, inside: ',' },
  { between: /[,;]/, inside: ' ' },
];
const WORD = /^-?[\p{L}\p{N}_]+$/u;
/** Words that are hardly halves of a name, or of a number such as 1 000. */
const TERSE = /^(\p{L}\d*|-?[1-9]\d*|0)$/u;
const COMMENT = /\s#(\s.*|$)/;

function piecesOf(line: string, { between }: Style): string[] {
  const bare = line.replace(COMMENT, '').replace(/(?<=\S)\.\s*$/, '');
  return bare.split(between).flatMap((piece) => piece.trim() || []);
}

function wordsOf(piece: string, { inside }: Style): string[] {
  return piece.split(inside === ' ' ? /[ \u00a0]+/ : /\s*,\s*/);
}

/** Several edges to a line: `A B, B C, C D` or `1,2; 2,3; 3,4`. A table such as `Ana Lee,Bo Chan` is not that. */
export function pairLists(sample: Sample): Syntax | undefined {
  const { wanted, readAs } = sample;
  if (wanted === 'adjacency' || wanted === 'cliques' || readAs.columns) return undefined;
  return offer(sample, STYLES[0]) ?? offer(sample, STYLES[1]);
}

function offer(sample: Sample, style: Style): Syntax | undefined {
  const { top, readAs, draft } = sample;
  // A long line is cut, perhaps inside its last piece.
  const lines = top.lines.map((line) => piecesOf(line, style).slice(0, line.length < 1000 ? undefined : -1));
  const isPair = (piece: string): boolean => wordsOf(piece, style).length > 1;
  const pieces = lines.flat().map((piece) => wordsOf(piece, style));
  const pairCounts = lines.map((line) => line.filter(isPair).length);
  const longest = Math.max(...pairCounts);
  if (longest < 2 || !pieces.every((words) => words.length <= 2 && words.every((word) => WORD.test(word))))
    return undefined;
  const terse = pieces.flat().every((word) => TERSE.test(word));
  if (!terse && (lines.length > 1 || longest < 3)) return undefined;
  // Commas also mark decimals, so those pairs must be all there is, and not lined up as columns are.
  const columns = lines.length > 1 && new Set(pairCounts).size === 1;
  if (style.inside === ',' && (longest < 3 || columns || !lines.flat().every(isPair))) return undefined;

  // Two pairs on every line may as well be two points of a grid.
  const likePoints = longest === 2 && lines.length > 1 && !pairCounts.includes(1);
  const isAsked = readAs.format === 'edges';
  const isSure = terse && (longest > 2 || lines.length === 1);
  const example = cite(lines.flat().find(isPair) ?? '');
  const held = style.inside === ' ' ? 'spaces' : 'commas';
  const note = `Each pair such as ${example} was read as an edge. Put quotes around an id with ${held}.`;
  draft.noteOrAsk(isSure || isAsked, note, TWO_COLUMNS);
  const syntax = typed(sample, 'edges', likePoints && !isAsked ? 'plausible' : 'marks', (line) =>
    splitPairs(line, style),
  );
  return { ...syntax, choice: { name: `a list of pairs such as ${example}`, readAs: { format: 'edges' } } };
}

function splitPairs(line: string, style: Style): Split[] {
  return piecesOf(line, style).map((piece, place) => {
    const split = splitLine(piece, { separator: style.inside, quote: '"' });
    if (split.fields.length > 2) split.fault = `has ${cite(piece)} where a pair of ids is due.`;
    return { ...split, commented: place === 0 && COMMENT.test(line) };
  });
}

const ID = String.raw`[\p{L}\p{N}_']+`;
const DASH = '--?|[–—]';
const WEIGHT = String.raw` ?\(-?[\d.]+\)| ?[:=] ?-?[\d.]+|[ \t]+-?[\d.]+$`;
const PIECE = new RegExp(
  String.raw`(${ID})(?:(?:${DASH}| (?:${DASH}) )(${ID})(${WEIGHT})?)?(?:[\s,;]+|\.?$)`,
  'guy',
);

/** Each piece's ids and weight, or undefined if the line has anything else. */
function linksIn(line: string): string[][] | undefined {
  return piecesCovering(outline(line), PIECE)?.map((match) => match.slice(1));
}

/**
 * Several links on each line, `1-2, 2-3`, or one with a weight, `A-B 5`. Ids may hold hyphens too, but then
 * they come again whole, while the ends of links come again on the other side of a hyphen.
 */
export function hyphenatedPairs(sample: Sample): Syntax | undefined {
  const { top, readAs, draft } = sample;
  // A long line is cut, perhaps inside its last piece.
  const lines = top.lines.map((line) =>
    linksIn(line.length < 1000 ? line : line.replace(/[,; ][^,; ]*$/, '')),
  );
  if (readAs.columns || !lines.every((pieces) => pieces !== undefined)) return undefined;
  const pairs = lines.flat().filter(([, right]) => right !== undefined);
  const loneAmongPairs = lines.some((pieces) => pieces.length > 1 && pieces.some(([, right]) => !right));
  const recursWhole = new Set(pairs.map(([left, right]) => `${left}-${right}`)).size < 0.9 * pairs.length;
  if (pairs.length === 0 || loneAmongPairs || recursWhole) return undefined;
  const lefts = new Set(pairs.map(([left]) => left));
  const changers = pairs.filter(([left, right]) => left !== right && lefts.has(right)).length;
  const inTwoColumns = lines.every((pieces) => pieces.length === 2 || pieces[0]?.[2] || !pieces[0]?.[1]);
  const terse = pairs.every(([left, right]) => /^(\d+ \d+|\p{L} \p{L})$/u.test(`${left} ${right}`));
  const likeCodes = !terse && pairs.some((pair) => /\d/.test(pair.join()));
  if (changers === 0 && likeCodes && inTwoColumns) return undefined;

  const split: SplitLine = (line) =>
    linksIn(line)?.map((link) => ({
      fields: link.slice(0, link[1] ? 2 : 1),
      quoted: true,
      undirected: true,
    })) ?? `(${cite(line)}) is not a list of links such as 1-2, 2-3.`;
  draft.note(HYPHENS);
  if (pairs.some(([, , weight]) => weight)) draft.note('The weights after the links were ignored.');
  const isMarked = readAs.format === 'edges' || !inTwoColumns || changers > (terse ? 0 : 1);
  const syntax = typed(sample, 'edges', isMarked ? 'marks' : terse ? 'likely' : 'plausible', split);
  return { ...syntax, choice: { name: 'a list of hyphenated links', readAs: { format: 'edges' } } };
}
