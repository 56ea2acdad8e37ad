import { decodeBytes } from './bytes/encoding';
import { unzipIfNeeded } from './bytes/unzip';

/** The text of a log or a program, which may be gzipped, in any encoding that the graph readers take. */
export async function decodeText(bytes: Uint8Array): Promise<string> {
  return decodeBytes(await unzipIfNeeded(bytes), undefined, true).text;
}
