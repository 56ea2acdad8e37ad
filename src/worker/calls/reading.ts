import { compareReadings, type Option } from '../../formats/options';
import type { FileSource, TextSource } from '../../saved/session';
import type { Context } from '../context';
import { bytesOf } from '../load';

/** The ways to read a source, which need not be that of the open graph: it may have been refused. */
export async function options({ signal }: Context, source: TextSource | FileSource): Promise<Option[]> {
  return compareReadings(await bytesOf(source), source, signal);
}
