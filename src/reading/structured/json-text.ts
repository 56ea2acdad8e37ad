import type { Draft } from '../draft';
import { checkNesting, lineAt, refuse, refuseLine } from '../faults';
import { lastLineOf, LineReader } from '../text/lines';

const TOKEN = /"[^"\\]*(?:\\[^][^"\\]*)*"?|[[\]{}]|-?\d[\d.eE+-]*|NaN|-?Infinity/g;
const STRING_OR_LAST_COMMA = /"[^"\\]*(?:\\[^][^"\\]*)*"?|,(?=\s*[\]}])/g;
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$|NaN|Infinity/i;

/** Parses JSON, or JSON Lines into a list. */
export function parseJson(source: string, draft: Draft): unknown {
  const text = protectNumbers(source);
  try {
    return JSON.parse(text);
  } catch (error) {
    draft.note('The file was read as JSON Lines, one record a line.');
    return parseLines(text) ?? refuseSyntax(text, error instanceof Error ? error.message : '');
  }
}

/** Quotes the numbers that would not print back as written, such as 20-digit ids and Python's NaN. */
function protectNumbers(text: string): string {
  let depth = 0;
  return text.replace(TOKEN, (token) => {
    if (token === '[' || token === '{') checkNesting(++depth, 'JSON');
    else if (token === ']' || token === '}') depth--;
    const isKept = token[0] === '"' || (String(Number(token)) === token && Number.isFinite(Number(token)));
    return isKept || !NUMBER.test(token) ? token : `"${token}"`;
  });
}

function parseLines(text: string): unknown[] | undefined {
  const records: unknown[] = [];
  const lines = new LineReader(text);
  for (const line of lines) {
    try {
      if (line.trim() !== '') records.push(JSON.parse(line));
    } catch {
      if (records.length === 0) return undefined;
      refuseLine(lines.number, 'is not valid JSON, as the lines before it are.');
    }
  }
  return records;
}

function refuseSyntax(text: string, cause: string): never {
  const position = /position (\d+)/.exec(cause)?.[1];
  if (/unexpected end/i.test(cause) || Number(position) >= text.trimEnd().length)
    refuseLine(lastLineOf(text), 'ends the JSON before it is complete: the file is cut short.');
  // The engine gives no position for this, the commonest slip.
  for (const { 0: token, index } of position === undefined ? text.matchAll(STRING_OR_LAST_COMMA) : [])
    if (token === ',')
      refuseLine(lineAt(text, index), 'has a comma after the last item, which JSON forbids.');
  const reason = cause.replace(/ (in|after) JSON at position.*/s, '').replace(/\s+/g, ' ');
  const problem = `is not valid JSON: ${reason.slice(0, 120)}.`;
  if (position === undefined) refuse(`The file ${problem}`);
  refuseLine(lineAt(text, Number(position)), problem);
}
