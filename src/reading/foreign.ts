import { InputError } from '../engine/graph/input-error';
import { isAtLeast, refusal, type Offer } from './arbiter';
import type { Draft } from './draft';
import { cite, lineAt } from './faults';
import type { Context } from './rules';
import { bodyOf, topOf } from './text/lines';
import { isSentence } from './tidy/prose';

const CONVERT = 'Convert it to an edge list.';
const TYPE_EDGES = 'Write one edge a line, such as A B.';

/** Languages that are known by how they start, and not read. */
const LANGUAGES: [signature: RegExp, name: string, fix?: string][] = [
  [/^(\S+ \d+[\r\n]+)+\S+ \{['}]/, "NetworkX's multiline adjacency list", 'Save it with write_edgelist.'],
  [/^dl[\s,]+n[rcm]?\s*=/i, "UCINET's DL format"],
  [/^\(tlp\s/, "Tulip's TLP format"],
  [/^LEDA\.GRAPH/, "LEDA's graph format"],
  [/^>>(graph|sparse|digraph)6<</, 'the graph6 format'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Download the file that it stands for.'],
  [/^(CREATE|MATCH|MERGE)\s*\(\w*\s*[:{)]/i, 'a Cypher query', 'Export the relationships as CSV.'],
  [/^(CREATE TABLE \S+\s*\(|INSERT INTO \S+\s*(\(|VALUES)|SELECT\s.{1,500}\sFROM\s)/i, 'SQL', 'Export CSV.'],
  [/^(@prefix|PREFIX) \w*: *</, 'RDF in Turtle, or SPARQL'],
  [
    /^[ \t]*- (source|src|from|id|name): .+[\r\n]+[ \t]+\w+: /im,
    'YAML with a mapping for each item',
    'Convert it to JSON.',
  ],
  [/^g\.(addV|V)\(/, 'a Gremlin query'],
  [/^@start(uml|mindmap)\s*[\r\n]/, 'a PlantUML diagram', TYPE_EDGES],
  [/^(sequence|class|state|er)Diagram(-v2)?\s*[\r\n]+[ \t]/, 'a Mermaid diagram other than a flowchart'],
  [/^(?=\\)[^]*\\(begin\{tikzpicture\}|draw\b|node\b)/, 'a TikZ picture', TYPE_EDGES],
];

const CODE =
  /^\s*(import [\w.{*]+.|from [\w.]+ import |def \w+\(|class \w+.*[:{]$|#include|(public|private) \w+ |function\b.*\(|(for|while|if) ?.*[:{]$|return\b|print(ln)?\(|(const|let|va[lr]) \w+ =|[\w.]+ = [\w.]+\()/;
/** An operator on its own or among words, or a bracket that the id does not close or open. */
const SYNTAX =
  /^([=:*•&|]|[-=<>]{2,3})$|\s=\s|\S\s*(->|=>|→)|^[^([{]*[)\]}][,;.]?$|^[^)\]}]*[([{][^)\]}]*$|^\\[a-z]{2,}/;
const IDS_EXAMINED = 2000;
/** Fewer odd ids than this share are only noted: they may be a slip in a sound file. */
const LEFTOVER_SHARE = 0.1;

export function foreignOffer(text: string, { name, readAs }: Context): Offer | undefined {
  if ((readAs.format ?? 'auto') !== 'auto') return undefined;
  const body = bodyOf(text);
  const [, language = name.endsWith('.lgl') ? 'the LGL format' : undefined, fix = CONVERT] =
    LANGUAGES.find(([signature]) => signature.test(body)) ?? [];
  return language ? refusal('signature', `This is ${language}, which is not read. ${fix}`) : undefined;
}

/** The refusal of text that is mostly sentences or statements. */
export function refusalOfWords(text: string): InputError | undefined {
  const { lines } = topOf(text);
  const statements = lines.filter((line) => CODE.test(line.trimEnd())).length;
  const program = 'a program, with no list of edges written out in it. Open the file that it reads.';
  if (statements > 1 && statements * 5 > lines.length) return new InputError(`This looks like ${program}`);
  if (lines.filter(isSentence).length * 2 < Math.max(lines.length, 1)) return undefined;
  return new InputError(`This looks like prose, not a graph. ${TYPE_EDGES}`);
}

/** The refusal of a reading that has left the text's syntax in its ids. Quotes show that an id is meant. */
export function findLeftovers({ graph, evidence }: Draft, text: string): InputError | undefined {
  if (isAtLeast(evidence, 'agreement')) return undefined;
  const ids = graph.ids.slice(0, IDS_EXAMINED);
  const odd = ids.filter((id) => SYNTAX.test(id.slice(0, 200)));
  if (odd.length === 0 || odd.length < LEFTOVER_SHARE * ids.length) return undefined;
  const offset = text.indexOf(odd[0]);
  if (offset < 0 || /["']/.test(text[offset - 1] ?? '')) return undefined;
  const line = lineAt(text, offset);
  return new InputError(
    `Line ${line} has ${cite(odd[0])}, which looks like a piece of a formula or a program, not a node. ` +
      `${TYPE_EDGES} If the ids are meant, put quotes around them or read the file as an edge list.`,
    [line],
  );
}
