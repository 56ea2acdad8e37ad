import type { Draft } from '../draft';
import { checkEdgeCount } from '../faults';
import { lineCounter } from '../text/lines';
import { Scanner } from './scanner';

/** Line ends are not blank: they end a statement. */
const BLANK = /[^\S\r\n]+|%%.*/y;
const BREAK = /[\r\n;](?:[\s;]|%%.*)*/y;
const FRONT_MATTER = /---[^]*?[\r\n]---/y;
const HEAD = /(graph|flowchart)(-elk)?( +(TD|TB|BT|LR|RL)\b)?/y;
const SUBGRAPH = /subgraph(?=\s)[^\r\n;]*/y;
const STYLING =
  /end(?=\s*([\r\n;]|%%|$))|accDescr\s*\{[^}]*\}|(direction|style|classDef|class|linkStyle|click|accTitle:?|accDescr:?) +[^\s\-=&](?:"[^"\r\n]*"|[^;\r\n]|;(?= ?[\w-]+:))*/y;
const ID = /[\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_]|[-.](?=[\p{L}\p{N}_]))*/uy;
const SHAPE =
  /@\{[^}]*\}|[[({>]+[/\\]?\s*"[^"]*"\s*[/\\]?[\])}]+|[[>][^\]\r\n]*\]+|\([^)\r\n]*\)+|\{[^}\r\n]*\}+/y;
const CLASS = /:::[\w-]*\w/y;
const TIP = String.raw`(?:>|[ox](?![\w]))`;
const STROKE = String.raw`-{2,}${TIP}|-{3,}|={2,}${TIP}|={3,}|-?\.+-${TIP}?`;
/** `-->`, `---`, `-.->`, `==>` and `~~~`, or one with its text inside: `-- yes -->`. */
const LINK = new RegExp(
  String.raw`(?:\w+@)?[<ox]?(?:${STROKE}|--[ox]|~{3,}|(?:--|==|-\.)[^\r\n]{1,500}?(?:${STROKE}))`,
  'y',
);
/** `A---oB` ends in a circle: Mermaid takes an o or an x that touches a link for its tip. */
const TIP_BEFORE_ID = /[ox](?=\w)/y;
const LINK_TEXT = /\|("[^"]*"|[^|\r\n])*\|/y;

/** @param isExact Whether to read the statements after a style, the ids of links, and a tip that touches an id. */
export function readMermaid(text: string, draft: Draft, _?: unknown, isExact = true): Draft {
  const scanner: Scanner = new Scanner(text, 'Mermaid', BLANK, draft);
  const lineOf = lineCounter(text);
  const edgeIds = new Set<string>();

  /** One node, or several joined by &. */
  function readNodes(): string[] {
    const ids: string[] = [];
    do {
      const id = scanner.take(ID) ?? scanner.expected('a node');
      const label = labelOf(scanner.take(SHAPE));
      if (!edgeIds.has(id)) draft.addNode(id, label);
      scanner.take(CLASS);
      ids.push(id);
    } while (scanner.skip('&'));
    return ids;
  }

  function readChain(): void {
    let sources = readNodes();
    for (let link = scanner.take(LINK); link; link = scanner.take(LINK)) {
      if (isExact && /[-=]$/.test(link) && /[-=]/.test(text[scanner.offset - 1]))
        link += scanner.take(TIP_BEFORE_ID) ?? '';
      if (isExact) edgeIds.add(/^\w+(?=@)/.exec(link)?.[0] ?? '');
      scanner.take(LINK_TEXT);
      const targets = readNodes();
      checkEdgeCount(draft.edgeCount + sources.length * targets.length);
      const undirected = /^[<ox][-=.]/.test(link) || !/[>ox]$/.test(link);
      if (link.endsWith('~')) draft.note('Invisible links (~~~) only place nodes, and were skipped.');
      else
        for (const source of sources) for (const target of targets) draft.addEdge(source, target, undirected);
      sources = targets;
    }
  }

  for (const part of [BREAK, FRONT_MATTER, BREAK]) scanner.take(part);
  draft.mark('header', lineOf(scanner.offset));
  if (!scanner.take(HEAD)) scanner.expected('"graph" or "flowchart"');
  scanner.take(BREAK);
  while (!scanner.done) {
    draft.line = lineOf(scanner.offset);
    if (scanner.take(SUBGRAPH)) draft.note('Subgraphs were flattened: they are not linked to their nodes.');
    else if (!scanner.take(STYLING)) readChain();
    else if (!isExact) scanner.take(/.*/y);
    if (!scanner.done && !scanner.take(BREAK)) scanner.expected('a link or the end of the line');
  }
  return draft.as('mermaid');
}

function labelOf(shape?: string): string | undefined {
  if (shape?.startsWith('@')) return /label:\s*"([^"]*)"/.exec(shape)?.[1];
  const text = /"([^"]*)"/.exec(shape ?? '')?.[1] ?? shape?.replace(/^[[({>/\\]+|[\])}/\\]+$/g, '');
  return text?.replace(/<br ?\/?>/g, ' ').trim();
}
