import { unzipSync, type UnzipFileInfo } from 'fflate';
import { counted } from '../../engine/common/wording';
import { checkSize } from '../../engine/graph/limits';
import { refuse } from '../faults';

type Parts = Record<string, Uint8Array>;

/** Folders, and what macOS and Hadoop leave beside a file. */
const CLUTTER = /\/$|^__MACOSX\/|(^|\/)(\.[^/]*|_SUCCESS)$/;

const DAMAGED = 'The zip archive or workbook is cut short, damaged or locked with a password.';
const MOST_ENTRIES = 10_000;
const DIRECTORY_ENTRY = 0x02014b50;
const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

export function listZip(bytes: Uint8Array): UnzipFileInfo[] {
  const entries: UnzipFileInfo[] = [];
  unzip(bytes, (entry) => (entries.push(entry) > MOST_ENTRIES ? refuse(DAMAGED) : false));
  return entries;
}

/** Opens an Excel workbook, or an archive of one file. */
export function openZip(bytes: Uint8Array): { parts: Parts } | { name: string; bytes: Uint8Array } {
  const entries = listZip(bytes);
  const has = (...wanted: string[]): boolean => entries.some(({ name }) => wanted.includes(name));
  if (has('xl/workbook.xml')) return { parts: extract(bytes, entries, (name) => /\.(xml|rels)$/.test(name)) };
  if (has('word/document.xml')) refuse('This is a Word document, not a text file. Save it as plain text.');
  if (has('content.xml', 'xl/workbook.bin', 'Index/Document.iwa'))
    refuse('This is an OpenDocument, Numbers or .xlsb file, which is not read. Save it as .xlsx or CSV.');
  const files = entries.filter(({ name }) => !CLUTTER.test(name));
  const several = `This is a zip archive of ${counted(files.length, 'file')}.`;
  if (files.length !== 1) refuse(`${several} Unpack it and open the one with the edges.`);
  const [{ name }] = files;
  return { name, bytes: extract(bytes, entries, (other) => other === name)[name] };
}

/** fflate unpacks into a buffer of the size that an entry declares, so those sizes bound the memory. */
export function extract(
  bytes: Uint8Array,
  entries: UnzipFileInfo[],
  wanted: (name: string) => boolean,
): Parts {
  const chosen = entries.filter(({ name }) => wanted(name));
  const unpacked = chosen.reduce((sum, { size, originalSize }) => sum + Math.max(size, originalSize), 0);
  checkSize(unpacked, true);
  const parts = unzip(bytes, ({ name }) => wanted(name));
  const checksums = declaredChecksums(bytes);
  const isSound = (part: unknown): boolean => part instanceof Uint8Array && checksums.has(crc32(part));
  return chosen.every(({ name }) => isSound(parts[name])) ? parts : refuse(DAMAGED);
}

function unzip(bytes: Uint8Array, filter: (entry: UnzipFileInfo) => boolean): Parts {
  try {
    return unzipSync(bytes, { filter });
  } catch {
    refuse(DAMAGED);
  }
}

/** fflate checks no checksum, and damaged or understated data would pass for another graph. */
function declaredChecksums(bytes: Uint8Array): Set<number> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const checksums = new Set<number>();
  for (let at = bytes.indexOf(0x50); at >= 0 && at + 20 <= bytes.length; at = bytes.indexOf(0x50, at + 1)) {
    if (view.getUint32(at, true) === DIRECTORY_ENTRY) checksums.add(view.getInt32(at + 16, true));
  }
  return checksums;
}

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc;
}
