import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { checkNesting, lineAt, MAX_NESTING, refuse, refuseLine } from '../faults';
import { lastLineOf } from '../text/lines';
import { decodeEntities } from './entities';

export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  text: string;
  /** An attribute that it must have. */
  required(attribute: string): string;
}

/** The library's tree takes many times the size of the text. */
const MAX_XML_LENGTH = 64 * 2 ** 20;
/** In a comment or in CDATA, the word declares nothing. */
const ENTITY_OR_INERT = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<!ENTITY/g;
const ATTRIBUTES = ':@';
const TEXT = '#text';
const CDATA = '#cdata';
const META = XMLParser.getMetaDataSymbol() as unknown as symbol;

type Parsed = Record<string | symbol, unknown>;

const OPTIONS = {
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  cdataPropName: CDATA,
  captureMetaData: true,
  maxNestedTags: MAX_NESTING,
};

/** The root element, which is named after the format. */
export function openXml(source: string, format: string): XmlElement {
  // The library counts offsets after doing the same to line ends.
  const text = source.replace(/\r\n?/g, '\n');

  function toElement(name: string, content: Parsed[], own: Parsed): XmlElement {
    const offset = (own[META] as { startIndex?: number } | undefined)?.startIndex ?? 0;
    const required = (key: string): string =>
      element.attributes[key] ||
      refuseLine(lineAt(text, offset), `has a ${format} <${name}> with no ${key}.`);
    const element: XmlElement = { name, attributes: {}, children: [], text: '', required };
    for (const [key, value] of Object.entries(own[ATTRIBUTES] ?? {})) {
      // An attribute of another namespace, such as xml:id, stands in only where the format's own is missing.
      const local = key.replace(/^@([^:]*:)?/, '');
      if (!key.includes(':') || !(local in element.attributes))
        element.attributes[local] = decodeEntities(String(value));
    }
    for (const item of content) {
      const tag = Object.keys(item).find((key) => key !== ATTRIBUTES) ?? TEXT;
      if (tag === TEXT) element.text += decodeEntities(String(item[TEXT] ?? ''));
      else if (tag === CDATA) element.text += (item[CDATA] as Parsed[])[0]?.[TEXT] ?? '';
      else element.children.push(toElement(tag.replace(/^[^:]*:/, ''), item[tag] as Parsed[], item));
    }
    element.text = element.text.trim();
    return element;
  }

  const tag = format.toLowerCase();
  const root = toElement('', parse(text, format), {}).children.find(({ name }) => name.toLowerCase() === tag);
  return root ?? refuse(`This is not ${format}: it has no <${tag}> element.`);
}

function parse(text: string, format: string): Parsed[] {
  check(text, format);
  try {
    return new XMLParser(OPTIONS).parse(text) as Parsed[];
  } catch (error) {
    const cause = error instanceof Error ? error.message.slice(0, 120) : '';
    if (/nested/i.test(cause)) checkNesting(Infinity, 'XML');
    refuse(`The XML cannot be read as ${format}: ${cause}`);
  }
}

function check(text: string, format: string): void {
  const limit = `the limit of ${MAX_XML_LENGTH / 2 ** 20} MB for XML`;
  if (text.length > MAX_XML_LENGTH) refuse(`The ${format} file is over ${limit}. Export an edge list.`);
  for (const { 0: found, index } of text.includes('<!ENTITY') ? text.matchAll(ENTITY_OR_INERT) : [])
    if (found === '<!ENTITY')
      refuseLine(lineAt(text, index), 'declares an XML entity, which is not read. Write its text in place.');
  let depth = 0;
  for (const [tag] of text.matchAll(/<[\w/][^<>]*>/g)) {
    depth += tag[1] === '/' ? -1 : tag.endsWith('/>') ? 0 : 1;
    // Markup inside comments can throw this count off; the parser keeps the exact one.
    if (depth > 100 * MAX_NESTING) checkNesting(depth, 'XML');
  }
  const blank = text.length - text.trimStart().length;
  const verdict = XMLValidator.validate(text.slice(blank));
  if (verdict === true) return;
  if (!/<\/[\w:]*(graphml|gexf)\s*>/i.test(text.slice(-2000)) && /<[\w:]*(graphml|gexf)/i.test(text))
    refuseLine(lastLineOf(text), `ends the XML before it is complete: the ${format} file is cut short.`);
  const problem = `is not well-formed XML, as ${format} must be: ${verdict.err.msg.slice(0, 120)}`;
  refuseLine(verdict.err.line + lineAt(text, blank) - 1, problem);
}

/** The elements at the end of a path of names. */
export function inside(element: XmlElement, name: string, ...path: string[]): XmlElement[] {
  const found = element.children.filter((child) => child.name === name);
  return path.length > 0 ? found.flatMap((child) => inside(child, path[0], ...path.slice(1))) : found;
}
