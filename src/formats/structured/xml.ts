import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { InputError } from '../../graph/input-error';
import { checkNesting, MAX_NESTING } from '../bounds';
import { lineAt } from '../bytes/encoding';
import { lineError } from '../faults';
import { decodeEntities } from './entities';

export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  text: string;
  /** Where it starts in the text. */
  offset: number;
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

export class XmlDocument {
  readonly root: XmlElement;
  private readonly text: string;

  constructor(
    source: string,
    rootName: string,
    private readonly format: string,
  ) {
    // The library counts offsets after doing the same to line ends.
    this.text = source.replace(/\r\n?/g, '\n');
    this.check();
    const root = this.parse().find(({ name }) => name.toLowerCase() === rootName);
    if (!root) throw new InputError(`This is not ${format}: it has no <${rootName}> element.`);
    this.root = root;
  }

  required(element: XmlElement, attribute: string): string {
    const value = element.attributes[attribute];
    if (value) return value;
    throw lineError(
      lineAt(this.text, element.offset),
      `has a ${this.format} <${element.name}> with no ${attribute}.`,
    );
  }

  private check(): void {
    const { text, format } = this;
    if (text.length > MAX_XML_LENGTH) {
      throw new InputError(
        `The ${format} file is over the limit of ${MAX_XML_LENGTH / 2 ** 20} MB for XML. Export an edge list.`,
      );
    }
    const entity = text.includes('<!ENTITY')
      ? [...text.matchAll(ENTITY_OR_INERT)].find(([found]) => found === '<!ENTITY')?.index
      : undefined;
    if (entity !== undefined)
      throw lineError(
        lineAt(text, entity),
        'declares an XML entity, which is not read. Write its text in place.',
      );
    let depth = 0;
    for (const [tag] of text.matchAll(/<[\w/][^<>]*>/g)) {
      depth += tag[1] === '/' ? -1 : tag.endsWith('/>') ? 0 : 1;
      // Markup inside comments can throw this count off; the parser keeps the exact one.
      if (depth > 100 * MAX_NESTING) checkNesting(depth, 'XML');
    }
    const blank = text.length - text.trimStart().length;
    const verdict = XMLValidator.validate(text.slice(blank));
    if (verdict === true) return;
    const cutShort =
      !/<\/[\w:]*(graphml|gexf)\s*>/i.test(text.slice(-2000)) && /<[\w:]*(graphml|gexf)/i.test(text);
    if (cutShort)
      throw lineError(
        lineAt(text, text.trimEnd().length),
        `ends the XML before it is complete: the ${format} file is cut short.`,
      );
    throw lineError(
      verdict.err.line + lineAt(text, blank) - 1,
      `is not well-formed XML, as ${format} must be: ${verdict.err.msg.slice(0, 120)}`,
    );
  }

  private parse(): XmlElement[] {
    const parser = new XMLParser({
      preserveOrder: true,
      ignoreAttributes: false,
      attributeNamePrefix: '@',
      parseTagValue: false,
      trimValues: false,
      processEntities: false,
      cdataPropName: CDATA,
      captureMetaData: true,
      maxNestedTags: MAX_NESTING,
    });
    try {
      return toElement('', parser.parse(this.text) as Parsed[], {}).children;
    } catch (error) {
      const cause = error instanceof Error ? error.message.slice(0, 120) : '';
      if (/nested/i.test(cause)) checkNesting(Infinity, 'XML');
      throw new InputError(`The XML cannot be read as ${this.format}: ${cause}`);
    }
  }
}

function toElement(name: string, content: Parsed[], own: Parsed): XmlElement {
  const offset = (own[META] as { startIndex?: number } | undefined)?.startIndex ?? 0;
  const element: XmlElement = { name, attributes: {}, children: [], text: '', offset };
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

export function childrenNamed(element: XmlElement, name: string): XmlElement[] {
  return element.children.filter((child) => child.name === name);
}
