import { counted } from '../../engine/common/wording';
import type { Draft } from '../draft';
import { checkEdgeCount, checkNesting, cite, refuseLine } from '../faults';
import type { Table } from '../table/table';
import { outline, type Sample, type Syntax } from './syntax';
import { TupleTokens } from './tuple-tokens';

type Visit = Parameters<Table['scan']>[0];

export const BRACKETED = { evidence: 'marks', kind: 'bracketed', isLiteral: true, headless: true } as const;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const OPENING = /^(?:(?:va[lr] |const |let )?\w+ ?= ?)?(?:[\w.]*\(|\[|\{)/;
const NEIGHBOUR_KEY = /^(node|to|id|target|vertex|neighbou?r|dest)$/;
const LEFT_OUT = 'shows that the printout leaves part of the list out. Save the whole list to a file.';
const NESTED = 'has brackets inside brackets that are not a list of pairs. Write each edge as (a, b).';

/** Pairs as Python and Spark print them: `(1, 2)`, `[('a', 'b'), …]`, `Row(src=1, dst=2)` or `{1: [2, 3]}`. */
export function tuples({ text, top: { lines }, rules, draft }: Sample): Syntax | undefined {
  const first = outline(lines[0] ?? '');
  const opening = OPENING.exec(first);
  // `f(x) g(x)` and `[a],[b]` are ids that happen to have brackets.
  if (!opening || !/^([^)\]}]*[,:]|[([{\s]*d?$|\[[^\]]*\], ?\[)/.test(first.slice(opening[0].length)))
    return undefined;
  // A first dictionary that holds no brackets may be a record: `{'source': 1, 'target': 2}`.
  const record = /^[^{]*\{([^[\]{}]*)\}/.exec(lines.slice(0, 50).join(' '))?.[1] ?? '';
  const keys = [...record.matchAll(/(?:^|,)\s*u?(['"]?)([\w ]+)\1\s*:/g)].map((match) => match[2]);
  const columns = rules.couldNameEnds(keys) ? keys : undefined;
  // A lone dictionary may as well map nodes with such names to their neighbours.
  const pair = keys.slice(0, 2).map(cite).join(' and ');
  if (columns && text.indexOf('{') === text.lastIndexOf('{'))
    draft.passOver(`The keys ${pair} were read as names of columns, not as nodes.`);
  const table: Syntax = {
    ...BRACKETED,
    names: columns && [columns],
    scan: (visit, onProgress) => parse(new TupleTokens(text, onProgress), table, visit, draft, columns),
  };
  return table;
}

/**
 * Tells the table of its shape and its column names as it meets them.
 * @param columns The keys of each dictionary, where those are records and not lists of neighbours.
 */
function parse(tokens: TupleTokens, table: Table, visit: Visit, draft: Draft, columns?: string[]): void {
  function fail(problem: string): never {
    refuseLine(tokens.line, problem);
  }

  /** Reads from an opening bracket to its closing one, and gives the line of that. */
  function readGroup(depth: number): number {
    checkNesting(depth, 'list');
    const { value: opener, line, called } = tokens;
    tokens.advance(opener === '{');
    // A defaultdict prints its factory before its entries.
    if (called && tokens.is('word') && tokens.value.startsWith('<class ')) {
      tokens.advance();
      tokens.takeComma();
    }
    if (tokens.is('open')) {
      if (opener === '(' && !called && depth > 1) fail(NESTED);
      while (tokens.is('open')) {
        readGroup(depth + 1);
        if (!tokens.takeComma() && depth > 1 && !tokens.is('close')) fail(NESTED);
      }
      if (tokens.is('word') && tokens.value === '...') fail(LEFT_OUT);
    } else if (opener === '{' && columns) visit({ fields: readKeyed(columns), line, quoted: true });
    else if (!tokens.is('close')) readRecords(opener, line, called);
    else if (depth > 1) visit({ fields: [], line });
    return close(opener);
  }

  function readRecords(opener: string, line: number, called: boolean): void {
    const fields: string[] = [];
    const names: string[] = [];
    const hasKeys = opener === '{';
    for (
      let more = true;
      more && !tokens.is('close') && !tokens.is('end');
      more &&= tokens.takeComma(hasKeys)
    ) {
      const name = called ? tokens.takeName() : undefined;
      if (name) names.push(name);
      if (tokens.is('open')) {
        more = fields.length !== 1;
        readInner(fields);
        continue;
      }
      const keyLine = tokens.line;
      checkEdgeCount(fields.push(readValue()));
      if (!tokens.is(':')) continue;
      tokens.advance();
      table.shape = 'adjacency';
      if (tokens.is('open')) readInner(fields);
      else fields.push(readValue());
      visit({ fields: fields.splice(0), line: keyLine, quoted: true });
    }
    if (names.length > 0) table.names ??= [names];
    if (fields.some(Boolean)) visit({ fields, line, quoted: true });
  }

  function readKeyed(keys: string[]): string[] {
    const fields = keys.map(() => '');
    for (let more = true; more && !tokens.is('close'); more = tokens.takeComma(true)) {
      const key = readValue();
      if (!tokens.is(':')) fail(`has no colon after ${cite(key)}.`);
      tokens.advance();
      const [isNull, value] = [tokens.is('word') && /^(None|null)$/.test(tokens.value), readValue()];
      if (keys.includes(key)) fields[keys.indexOf(key)] = isNull ? '' : value;
      else draft.note('Keys that the first record lacks were ignored.');
    }
    return fields;
  }

  /** After two ids, brackets hold the edge's attributes. After one, its neighbours: `[B, C]` or `set([B, C])`. */
  function readInner(fields: string[], depth = 1): void {
    if (depth === 1 && fields.length > 1) {
      if (tokens.value === '[') draft.passOver('A list after the first two items of a row was skipped.');
      fields.push('{…}');
      return skipGroup();
    }
    checkNesting(depth, 'list');
    table.shape = 'adjacency';
    const { value: opener, called } = tokens;
    tokens.advance(opener === '{');
    for (let more = true; more && !tokens.is('close'); more = tokens.takeComma(opener === '{')) {
      if (called && tokens.is('open') && tokens.value === '[') readInner(fields, depth + 1);
      else checkEdgeCount(fields.push(readNeighbour()));
    }
    close(opener);
  }

  /** `B`, `B: 4`, `(B, 4)` or `{node: B, weight: 4}`. */
  function readNeighbour(): string {
    const hasBrackets = tokens.is('open');
    if (hasBrackets) tokens.advance(tokens.value === '{');
    let id = readValue();
    if (!hasBrackets && !tokens.is(':')) return id;
    if (!hasBrackets || (tokens.is(':') && NEIGHBOUR_KEY.test(id))) {
      tokens.advance();
      if (hasBrackets) id = readValue();
      else if (tokens.is('open')) skipGroup();
      else readValue();
    }
    if (hasBrackets) skipGroup(1);
    draft.note("The values beside each node's neighbours were ignored.");
    return id;
  }

  /** @param depth How many of its brackets are open already. */
  function skipGroup(depth = 0): void {
    do {
      if (tokens.is('end')) fail('ends before its brackets are closed.');
      depth += tokens.is('open') ? 1 : tokens.is('close') ? -1 : 0;
      tokens.advance();
    } while (depth > 0);
  }

  function readValue(): string {
    const { value } = tokens;
    if (!tokens.is('word') && !tokens.is('string'))
      fail(tokens.is('open') ? NESTED : 'lacks an id where one is due.');
    tokens.advance();
    return value;
  }

  function close(opener: string): number {
    const { line, value } = tokens;
    if (!tokens.is('close') || value !== CLOSERS[opener])
      fail(`has ${tokens.is('end') ? 'nothing' : cite(value)} where a comma or "${CLOSERS[opener]}" is due.`);
    tokens.advance();
    return line;
  }

  if (tokens.is('word') && tokens.value.endsWith('=')) tokens.advance();
  while (!tokens.is('end')) {
    if (!tokens.is('open'))
      fail(`has ${cite(tokens.value)} outside any brackets. Write each edge as (a, b).`);
    const line = readGroup(1);
    if (tokens.is(',') || (tokens.is('word') && tokens.value === ';')) tokens.advance();
    // NetworkX writes an edge between two grid points as `(0, 0) (0, 1)`.
    else if (tokens.is('open') && tokens.line === line)
      fail('has brackets side by side. Put a comma between two edges, or quotes around an id with brackets.');
  }
  if (tokens.comments > 0) draft.note(`Skipped ${counted(tokens.comments, 'comment')}.`);
}
