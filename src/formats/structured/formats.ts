import { refusal, type Offer } from '../arbiter';
import type { Evidence, Format, Reading, ReadOptions } from '../reading';
import type { Remarks } from '../remarks';
import { bodyOf, HEAD_LENGTH } from '../text/lines';
import { metisEvidence, readMetis } from './metis';
import { readTgf, tgfEvidence } from './tgf';

type Reader = (text: string, remarks: Remarks, options: ReadOptions) => Reading | Promise<Reading>;

interface Start {
  text: string;
  head: string;
  /** The head, past any comments. */
  body: string;
  extension: string;
}

interface Structured {
  format: Format;
  /** True for a signature. */
  fits(start: Start): Evidence | boolean | undefined;
  /** Most are loaded on demand, so that plain text needs none of them. */
  load(): Promise<Reader>;
  isNew?: boolean;
}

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
const DIMACS = /^(c(?:[ \t].*)?[\r\n]+)*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+/;
const MERMAID =
  /^(---[^]*?[\r\n]---\s+(%%.*[\r\n]\s*)*)?((graph|flowchart) +(TD|TB|BT|LR|RL)\b|(graph|flowchart)\s*[\r\n][ \t])/;
const MERMAID_LINK = /--|==|-\./;

function isXml({ head, body, extension }: Start, root: string): boolean {
  const found = XML.test(head) ? /<(?:\w+:)?(graphml|gexf)\b/i.exec(head)?.[1].toLowerCase() : undefined;
  return found ? found === root : extension === root && body.startsWith('<');
}

/** The formats that have a syntax of their own. To add one, write its reader and list it here. */
const STRUCTURED: Structured[] = [
  {
    format: 'graphml',
    fits: (start) => isXml(start, 'graphml'),
    load: async () => (await import('./graphml')).readGraphMl,
  },
  {
    format: 'gexf',
    fits: (start) => isXml(start, 'gexf'),
    load: async () => (await import('./gexf')).readGexf,
  },
  {
    format: 'dot',
    fits: ({ body }) => DOT.test(body),
    load: async () => (await import('./dot')).readDot,
  },
  {
    format: 'gml',
    fits: ({ body }) => GML.test(body),
    load: async () => (await import('./gml')).readGml,
  },
  {
    format: 'pajek',
    fits: ({ head }) => /^[ \t]*\*vertices[ \t]+\d/im.test(head),
    load: async () => (await import('./pajek')).readPajek,
  },
  {
    format: 'json',
    fits: ({ body, extension }) =>
      (JSON_START.test(body) && !PYTHON_DICTIONARY.test(body)) || (extension === 'json' && body[0] === '{'),
    load: async () => (await import('./json')).readJson,
  },
  {
    format: 'mtx',
    fits: ({ head, extension }) => /^%%?MatrixMarket/i.test(head) || extension === 'mtx',
    load: async () => (await import('./matrix-market')).readMatrixMarket,
  },
  {
    format: 'dimacs',
    fits: ({ body }) => DIMACS.test(body),
    load: async () => (await import('./dimacs')).readDimacs,
  },
  {
    format: 'gdf',
    fits: ({ body }) => /^(node|edge)def>/i.test(body),
    load: async () => (await import('./gdf')).readGdf,
  },
  {
    format: 'mermaid',
    fits: ({ body, extension }) => MERMAID.test(body) && (MERMAID_LINK.test(body) || extension === 'mmd'),
    load: async () => (await import('./mermaid')).readMermaid,
    isNew: true,
  },
  {
    format: 'tgf',
    fits: ({ text, extension }) => extension === 'tgf' || tgfEvidence(text),
    load: async () => readTgf,
    isNew: true,
  },
  {
    format: 'metis',
    fits: ({ text, extension }) => extension === 'metis' || metisEvidence(text, extension === 'graph'),
    load: async () => readMetis,
    isNew: true,
  },
];

export function structuredOffers(text: string, options: ReadOptions): Offer[] {
  const { name = '', readAs: { format: asked = 'auto', columns } = {} } = options;
  const offer = ({ load, isNew }: Structured, evidence: Evidence): Offer => ({
    evidence,
    isNew,
    read: async (remarks) => (await load())(text, remarks, options),
  });
  if (asked !== 'auto')
    return STRUCTURED.filter(({ format }) => format === asked).map((entry) => offer(entry, 'signature'));

  const head = text.slice(0, HEAD_LENGTH).trimStart();
  const start = { text, head, body: bodyOf(text), extension: /\.(\w+)$/.exec(name)?.[1] ?? '' };
  const offers = STRUCTURED.flatMap((entry) => {
    // Whoever names columns means a table, so only a signature overrules that.
    const fit = entry.fits(start);
    return fit === true ? offer(entry, 'signature') : fit && !columns ? offer(entry, fit) : [];
  });
  return XML.test(head) ? [...offers, otherXml(head)] : offers;
}

function otherXml(head: string): Offer {
  return refusal(
    { evidence: 'signature' },
    /<(!DOCTYPE )?html\b/i.test(head)
      ? 'This is a web page, not a graph file. Download the raw file that it links to.'
      : 'This XML is neither GraphML nor GEXF. Export the graph as one of those, or as an edge list.',
  );
}
