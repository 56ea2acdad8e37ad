import { refuse } from '../faults';

const OPEN_TEXT = 'Open an edge list or another graph file in text form.';
const UNPACK = 'Unpack it first: only gzip and zip are unpacked here.';
const EXPORT = 'Export the edges as CSV.';

/** Leading bytes, read as Latin-1. Those made of letters alone go on far enough not to match a node id. */
const KINDS: [signature: string, kind: string, fix: string][] = [
  ['\x89PNG', 'a PNG image', OPEN_TEXT],
  ['\xff\xd8\xff', 'a JPEG image', OPEN_TEXT],
  ['%PDF-', 'a PDF document', OPEN_TEXT],
  ['{\\rtf', 'a Rich Text document', 'Save it as plain text.'],
  ['\xd0\xcf\x11\xe0', 'an old or password-protected Office file (.xls or .doc)', 'Save it as .xlsx or CSV.'],
  ['PK\x03\x04', 'a zip archive', 'Unpack it first.'],
  ['\x1f\x8b', 'gzip inside gzip', 'Unpack it first.'],
  ['\xfd7zXZ', 'an xz archive', UNPACK],
  ['\x28\xb5\x2f\xfd', 'a Zstandard archive', UNPACK],
  ['7z\xbc\xaf', 'a 7-Zip archive', UNPACK],
  ['Rar!\x1a', 'a RAR archive', UNPACK],
  ['PAR1\x15', 'a Parquet table', EXPORT],
  ['ARROW1\0', 'an Arrow table', EXPORT],
  ['Obj\x01', 'an Avro file', EXPORT],
  ['SEQ\x06', 'a Hadoop SequenceFile', 'Have the job write text.'],
  ['SQLite format 3\0', 'an SQLite database', EXPORT],
  ['\x93NUMPY', 'a NumPy array', EXPORT],
  ['\x89HDF', 'an HDF5 file', EXPORT],
  ['MATLAB 5.0 MAT', 'a MATLAB file', EXPORT],
  ['\x80\x04\x95', 'a Python pickle', EXPORT],
  ['\x80\x05\x95', 'a Python pickle', EXPORT],
  ['\x7fELF', 'a program', OPEN_TEXT],
];

export function leadingText(bytes: Uint8Array, length: number): string {
  return String.fromCharCode(...bytes.subarray(0, length));
}

export function isZip(bytes: Uint8Array): boolean {
  return leadingText(bytes, 4) === 'PK\x03\x04';
}

export function refuseKnownBinary(bytes: Uint8Array): void {
  const head = leadingText(bytes, 263);
  const refuseAs = (kind: string, fix: string): never => refuse(`This is ${kind}, not a text file. ${fix}`);
  for (const [signature, kind, fix] of KINDS) if (head.startsWith(signature)) refuseAs(kind, fix);
  if (/^BZh\d1AY&SY/.test(head)) refuseAs('a bzip2 archive', UNPACK);
  if (/^(GIF8[79]a|RIFF[^]{4}WEBP)/.test(head) && head.includes('\0')) refuseAs('an image', OPEN_TEXT);
  if (head.startsWith('ustar', 257) && head.includes('\0')) refuseAs('a tar archive', UNPACK);
}
