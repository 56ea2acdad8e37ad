import { refusal, type Evidence, type Offer } from '../arbiter';
import type { Draft } from '../draft';
import type { Context } from '../rules';
import { bodyOf, HEAD_LENGTH } from '../text/lines';
import { metisEvidence, readMetis } from './metis';
import { readDimacs, readMatrixMarket } from './numbered';
import { readTgf, tgfEvidence } from './tgf';

export type Reader = (text: string, draft: Draft, context: Context) => Draft | Promise<Draft>;

interface Start {
  text: string;
  head: string;
  /** The head, past any comments. */
  body: string;
  extension: string;
}

/** `fits` gives true for a signature. Most readers are loaded on demand, so that plain text needs none of them. */
type Fits = (start: Start) => Evidence | boolean | undefined;
export type Structured = [fits: Fits, load: () => Promise<Reader>];

const XML = /^<(\?xml|!--|!DOCTYPE|html\b|svg\b|(\w+:)?(graphml|gexf)\b|\w+ [\w:]+=["'])/i;
const DOT_GAP = String.raw`(?:\s|//.*[\r\n]|/\*(?:[^*]|\*(?!/))*\*/)`;
const DOT = new RegExp(
  String.raw`^(strict\s+)?(di)?graph(${DOT_GAP}+("[^"]*"|[^\s{"=:]+))?${DOT_GAP}*\{`,
  'i',
);
const GML = /^(\w+[ \t]+("[^"]*"\s+|[^\s"].*[\r\n]\s*)){0,10}graph\s*\[\s*(\w+[\s"[]|[\]#]|$)/i;
const JSON_START = /^(\[\s*)?\{\s*"(?:[^"\\]|\\.)*"\s*:|^\{\s*\}|^\[\s*\]\s*$/;
/** A dictionary of neighbours with a comma after its last item is Python's, whatever its quotes. */
const PYTHON_DICTIONARY = /^\{(?![^]*"(nodes|edges|links|elements)")[^]*,\s*\}\s*$/;
const DIMACS = /^(c(?:[^\w\r\n].*)?[\r\n]\s*)*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+/;
export const MERMAID =
  /^(---[^]*?[\r\n]---\s+(%%.*[\r\n]\s*)*)?((graph|flowchart) +(TD|TB|BT|LR|RL)\b|(graph|flowchart)\s*[\r\n][ \t])/;
const PAJEK = /^[ \t]*\*vertices[ \t]+\d/im;

function isXml({ head, body, extension }: Start, root: string): boolean {
  const found = XML.test(head) ? /<(?:\w+:)?(graphml|gexf)\b/i.exec(head)?.[1].toLowerCase() : undefined;
  return found ? found === root : extension === root && body.startsWith('<');
}

const isJson: Fits = ({ body, extension }) =>
  (JSON_START.test(body) && !PYTHON_DICTIONARY.test(body)) || (extension === 'json' && body[0] === '{');
const isMatrixMarket: Fits = ({ head, extension }) => /^%%?MatrixMarket/i.test(head) || extension === 'mtx';
const isMermaid: Fits = ({ body, extension }) =>
  (MERMAID.test(body) && (/--|==|-\./.test(body) || extension === 'mmd')) ||
  /^(graph|flowchart)\s*[\r\n].*-->/.test(body);
const isMetis: Fits = ({ text, extension }) => extension === 'metis' || metisEvidence(text, extension);

/** The formats that have a syntax of their own. To add one, write its reader and list it here. */
export const STRUCTURED: Record<string, Structured> = {
  graphml: [(start) => isXml(start, 'graphml'), async () => (await import('./xml-graphs')).readGraphMl],
  gexf: [(start) => isXml(start, 'gexf'), async () => (await import('./xml-graphs')).readGexf],
  dot: [({ body }) => DOT.test(body), async () => (await import('./dot')).readDot],
  gml: [({ body }) => GML.test(body), async () => (await import('./gml')).readGml],
  pajek: [({ head }) => PAJEK.test(head), async () => (await import('./pajek')).readPajek],
  json: [isJson, async () => (await import('./json')).readJson],
  mtx: [isMatrixMarket, async () => readMatrixMarket],
  dimacs: [({ body }) => DIMACS.test(body), async () => readDimacs],
  gdf: [({ body }) => /^(node|edge)def>/i.test(body), async () => (await import('./gdf')).readGdf],
  mermaid: [isMermaid, async () => (await import('./mermaid')).readMermaid],
  tgf: [({ text, extension }) => extension === 'tgf' || tgfEvidence(text), async () => readTgf],
  metis: [isMetis, async () => readMetis],
};

export function structuredOffers(text: string, draft: Draft, context: Context): Offer[] {
  const { format: asked = 'auto', columns, separator } = context.readAs;
  const head = text.slice(0, HEAD_LENGTH).trimStart();
  const start = { text, head, body: bodyOf(text), extension: /\.(\w+)$/.exec(context.name)?.[1] ?? '' };
  const isDetected = asked === 'auto' && !separator;
  const offers = Object.entries(context.rules.formats).flatMap(([format, [fits, load]]): Offer[] => {
    const fit = isDetected ? fits(start) : format === asked;
    // Whoever names columns means a table, so only a signature overrules that.
    const evidence = fit === true ? 'signature' : !columns && fit;
    return evidence ? [{ evidence, read: async () => (await load())(text, draft.fork(), context) }] : [];
  });
  const otherXml = /<(!DOCTYPE )?html\b/i.test(head)
    ? 'This is a web page, not a graph file. Download the raw file that it links to.'
    : 'This XML is neither GraphML nor GEXF. Export the graph as one of those, or as an edge list.';
  return isDetected && XML.test(head) ? [...offers, refusal('signature', otherXml)] : offers;
}
