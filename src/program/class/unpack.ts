import { formatNumber } from '../../engine/common/wording';
import { extract, listZip } from '../../reading/bytes/zip';
import { InputError } from '../../engine/graph/input-error';
import { checkSize } from '../../engine/graph/limits';

export interface ClassFile {
  path: string;
  file: Blob;
}

export const CLASS_LIMITS = { files: 5000, bytes: 256 * 2 ** 20, nesting: 3 };

export const PYTHON_FILE = /\.(py|ipynb)$/i;
const ZIP_FILE = /\.zip$/i;
/** What systems and tools leave in a folder, and libraries that were handed in with the work. */
const CLUTTER = /\/$|(^|\/)(__MACOSX|__pycache__|site-packages|node_modules|\.[^/]+)(\/|$)/;

function isRead(path: string): boolean {
  return (PYTHON_FILE.test(path) || ZIP_FILE.test(path)) && !CLUTTER.test(path);
}

/** Whether a zip holds programs, rather than a graph. */
export async function holdsPrograms({ path, file }: ClassFile): Promise<boolean> {
  if (!ZIP_FILE.test(path)) return false;
  try {
    checkSize(file.size);
    return listZip(new Uint8Array(await file.arrayBuffer())).some(({ name }) => isRead(name));
  } catch {
    // The graph's reader says what is wrong with it.
    return false;
  }
}

class PastLimit extends InputError {}

/** A class's files with every zip opened as a folder. Only Python keeps its content: of the rest, the name is enough. */
export async function unpackClass(files: ClassFile[]): Promise<ClassFile[]> {
  const found: ClassFile[] = [];
  let bytes = 0;
  const spend = (size: number): void => {
    if ((bytes += size) > CLASS_LIMITS.bytes)
      throw new PastLimit(
        `A class may hold ${CLASS_LIMITS.bytes / 2 ** 20} MB of programs and zips, unzipped. Check it in parts.`,
      );
  };
  const keep = (path: string, file = new Blob()): void => {
    if (found.push({ path, file }) > CLASS_LIMITS.files)
      throw new PastLimit(
        `A class may hold ${formatNumber(CLASS_LIMITS.files)} files, unzipped. Check it in parts.`,
      );
  };
  const openZip = async ({ path, file }: ClassFile, depth: number): Promise<void> => {
    const zip = new Uint8Array(await file.arrayBuffer());
    const entries = listZip(zip);
    for (const { name, originalSize } of entries) if (isRead(name)) spend(originalSize);
    const parts = extract(zip, entries, isRead);
    for (const { name } of entries) {
      const inner = `${path.replace(ZIP_FILE, '')}/${name.replaceAll('\\', '/')}`;
      const content = isRead(name) ? [parts[name] as Uint8Array<ArrayBuffer>] : [];
      await add({ path: inner, file: new Blob(content) }, depth + 1);
    }
  };
  const add = async (entry: ClassFile, depth: number): Promise<void> => {
    if (CLUTTER.test(entry.path)) return;
    if (PYTHON_FILE.test(entry.path)) return keep(entry.path, entry.file);
    if (!ZIP_FILE.test(entry.path) || depth >= CLASS_LIMITS.nesting) return keep(entry.path);
    await openZip(entry, depth).catch((error) => {
      // One student's damaged zip is that student's row.
      if (error instanceof PastLimit || !(error instanceof InputError) || (depth === 0 && files.length === 1))
        throw error;
      keep(entry.path);
    });
  };
  for (const entry of files) {
    if (isRead(entry.path) && files.length > 1) spend(entry.file.size);
    else if (isRead(entry.path)) checkSize(entry.file.size);
    await add(entry, 0);
  }
  return found;
}
