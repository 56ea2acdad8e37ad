import { lineAt, refuse, refuseLine } from '../faults';
import { leadingText, refuseKnownBinary } from './binary';

interface Decoded {
  text: string;
  /** Absent for UTF-8. */
  encoding?: string;
  /** Set when the encoding is a guess. */
  note?: string;
}

const WESTERN = /^(iso-?8859-1|latin-?1|(windows-|cp)1252)$/i;
/** Bytes 0x80 to 0x9F. Some versions of Node decode Windows-1252 as Latin-1, which has controls there. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
// eslint-disable-next-line no-control-regex -- control characters are what tells binary from text
const CONTROL = /[\0-\x08\x0e-\x1f]/;
// eslint-disable-next-line no-control-regex -- a log has bells, backspaces and the escapes of its colours
const TERMINAL_CONTROLS = /[\x07\x08\x1b]/g;
const END_OF_DOS_FILE = '\x1a';

/** Turns bytes into text, or refuses them as binary. */
export function decodeBytes(bytes: Uint8Array, rules = { guessCodePage }, isLog = false): Decoded {
  refuseKnownBinary(bytes);
  const decoded = decodeWide(bytes) ?? decodeNarrow(bytes, rules.guessCodePage);
  const text = decoded.text.endsWith(END_OF_DOS_FILE) ? decoded.text.slice(0, -1) : decoded.text;
  refuseControls(isLog ? text.replace(TERMINAL_CONTROLS, '') : text);
  return { ...decoded, text };
}

function refuseControls(text: string): void {
  const offset = text.search(CONTROL);
  if (offset < 0) return;
  const line = lineAt(text, offset);
  const code = text.charCodeAt(offset).toString(16).padStart(2, '0');
  refuse(`This is binary data, not text: line ${line} has the control byte 0x${code}.`, line);
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    if (!WESTERN.test(encoding)) return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    const latin = new TextDecoder('windows-1252').decode(bytes);
    return latin.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
  } catch {
    return undefined;
  }
}

function decodeWide(bytes: Uint8Array): Decoded | undefined {
  const head = leadingText(bytes, 4);
  if (head === '\xff\xfe\0\0' || head === '\0\0\xfe\xff') refuse('The file is in UTF-32. Save it as UTF-8.');
  const marked = { '\xff\xfe': 'utf-16le', '\xfe\xff': 'utf-16be' }[head.slice(0, 2)];
  const encoding = marked ?? guessUtf16(bytes);
  if (!encoding) return undefined;
  const text = decodeStrictly(bytes, encoding);
  if (text === undefined && marked) refuse('The UTF-16 text is cut short or damaged.');
  if (text === undefined || (!marked && !/[\s,;]/.test(text))) return undefined;
  const note = marked ? undefined : 'The file has no byte-order mark, but was read as UTF-16.';
  return { text, encoding: 'UTF-16', note };
}

/** Separators and digits in UTF-16 have a zero byte, always on the same side. */
function guessUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (Math.max(even, odd) * 10 < sample.length) return undefined;
  if (odd > 4 * even) return 'utf-16le';
  return even > 4 * odd ? 'utf-16be' : undefined;
}

function decodeNarrow(bytes: Uint8Array, guess: typeof guessCodePage): Decoded {
  const text = decodeStrictly(bytes, 'utf-8');
  if (text !== undefined) return { text };
  const declared = /^<\?xml[^>]*encoding\s*=\s*["'](?![uU][tT][fF])([\w-]+)/.exec(
    leadingText(bytes, 200),
  )?.[1];
  const misdeclared = `The XML cannot be read as ${declared}, which it declares. Save it as UTF-8.`;
  if (declared) return { text: decodeStrictly(bytes, declared) ?? refuse(misdeclared), encoding: declared };

  const other = guess(bytes);
  const guessed = other && decodeStrictly(bytes, other);
  if (!guessed) refuseMixedEncodings(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes));
  const encoding = guessed ? other : 'Windows-1252';
  const note = `The file is not UTF-8, so it was read as ${encoding}. If letters look wrong, save it as UTF-8.`;
  return { text: guessed || (decodeStrictly(bytes, encoding) ?? ''), encoding, note };
}

/** Western accents stand singly among plain letters. Cyrillic and Chinese words are runs of high bytes. */
export function guessCodePage(bytes: Uint8Array): string | undefined {
  const sample = leadingText(bytes, 2 ** 13).replace(/[\x80-\xff]+$/, (last) =>
    bytes.length > 2 ** 13 ? '' : last,
  );
  const runs = sample.match(/[\x80-\xff]+/g) ?? [];
  const bytesOf = (run: string): Uint8Array => Uint8Array.from(run, (byte) => byte.charCodeAt(0));
  const isUtf8 = (run: string): boolean => run.length > 2 && !!decodeStrictly(bytesOf(run), 'utf-8');
  if (runs.join('').length < 3 * runs.length || runs.length === 0 || runs.some(isUtf8)) return undefined;
  // The common Chinese characters take two bytes each, and start lower than Cyrillic's small letters do.
  const leads = runs.flatMap((run) => [...run].filter((_, at) => at % 2 === 0));
  const isChinese =
    runs.every(({ length }) => length % 2 === 0) &&
    2 * leads.filter((lead) => lead < '\xd8').length > leads.length + 1;
  return isChinese ? 'GBK' : 'Windows-1251';
}

/** Read in either encoding, a file that mixes two would split one name into two nodes. */
function refuseMixedEncodings(lenient: string): void {
  if (!/[\x80-\ufffc]/.test(lenient)) return;
  refuseControls(lenient);
  const line = lineAt(lenient, lenient.indexOf('\ufffd'));
  refuseLine(line, 'is not UTF-8 text, though other parts of the file are. Save the whole file as UTF-8.');
}
