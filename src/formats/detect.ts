import { InputError } from '../graph/input-error';
import type { Format } from './reading';

export type StructuredFormat = Exclude<Format, 'auto' | 'edges' | 'adjacency' | 'cliques' | 'xlsx'>;

const HEAD_LENGTH = 2 ** 16;
const EXTENSIONS: Record<string, StructuredFormat> = { graphml: 'graphml', gexf: 'gexf', json: 'json' };

/** The format that the text's own marks show, or undefined for plain text. */
export function detectFormat(text: string, name: string): StructuredFormat | undefined {
  const head = text.slice(0, HEAD_LENGTH).trimStart();
  if (/^%%?MatrixMarket/i.test(head)) return 'mtx';
  if (/^<(\?xml|!--|!DOCTYPE|html\b|svg\b|(\w+:)?(graphml|gexf)\b|\w+ [\w:]+=["'])/i.test(head))
    return xmlFormat(head);

  const body = withoutLeadingComments(text);
  if (/^(strict\s+)?(di)?graph(\s+("[^"]*"|[^\s{"]+))?\s*\{/i.test(body)) return 'dot';
  if (/^((Creator|Version|comment)\b.*\s+){0,5}graph\s*\[/i.test(body)) return 'gml';
  if (/^[ \t]*\*vertices[ \t]+\d/im.test(head)) return 'pajek';
  if (looksLikeJson(body)) return 'json';
  refuseOtherFormats(body, name);
  if (name.endsWith('.mtx')) return 'mtx';
  const extension = name.slice(name.lastIndexOf('.') + 1);
  return Object.hasOwn(EXTENSIONS, extension) && /^[<{]/.test(body) ? EXTENSIONS[extension] : undefined;
}

function withoutLeadingComments(text: string): string {
  const blankOrComment = /\s+|(?:#|%|\/\/).*|\/\*[^]*?\*\//y;
  let start = 0;
  while (blankOrComment.test(text)) start = blankOrComment.lastIndex;
  return text.slice(start, start + HEAD_LENGTH);
}

function looksLikeJson(body: string): boolean {
  return /^(\[\s*)?\{\s*"(?:[^"\\]|\\.)*"\s*:|^\{\s*\}|^\[\s*\]\s*$/.test(body);
}

function xmlFormat(head: string): StructuredFormat {
  const root = /<(?:\w+:)?(graphml|gexf)\b/i.exec(head)?.[1].toLowerCase();
  if (root) return root as StructuredFormat;
  if (/<(!DOCTYPE )?html\b/i.test(head)) {
    throw new InputError('This is a web page, not a graph file. Download the raw file that it links to.');
  }
  throw new InputError(
    'This XML is neither GraphML nor GEXF. Export the graph as one of those, or as an edge list.',
  );
}

function refuseOtherFormats(body: string, name: string): void {
  const refuse = (format: string, fix = 'Convert it to an edge list.'): never => {
    throw new InputError(`This is ${format}, which is not read. ${fix}`);
  };
  if (/^(c(?:[ \t].*)?[\r\n]+)*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+/.test(body)) {
    refuse('the DIMACS format', 'Keep the lines that start with "e" or "a", and choose columns 2 and 3.');
  }
  if (name.endsWith('.lgl')) refuse('the LGL format');
  if (/^(\S+ \d+[\r\n]+)+\S+ \{['}]/.test(body))
    refuse("NetworkX's multiline adjacency list", 'Save it with write_edgelist or write_adjlist.');
  if (/^dl[\s,]+n[rcm]?\s*=/i.test(body)) refuse("UCINET's DL format");
  if (/^nodedef>/i.test(body)) refuse('the GDF format', 'Export GraphML or GEXF.');
  if (/^\(tlp\s/.test(body)) refuse("Tulip's TLP format");
  if (body.startsWith('LEDA.GRAPH')) refuse("LEDA's graph format");
  if (/^>>(graph|sparse|digraph)6<</.test(body)) refuse('the graph6 format');
  if (/^(graph|flowchart) (TD|TB|BT|LR|RL)\b[^]*--[->]/.test(body))
    refuse('a Mermaid diagram', 'Delete its first line and any labels, leaving lines such as A --> B.');
  if (body.startsWith('version https://git-lfs'))
    refuse('a Git LFS pointer', 'Download the file that it stands for.');
}
