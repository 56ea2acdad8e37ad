import { decodeText } from '../../reading/decode';
import { InputError } from '../../engine/graph/input-error';
import { programsAmong } from '../modules';
import { readProgram } from '../notebook';
import type { Program, SourceFile } from '../recording';
import { PYTHON_FILE, type ClassFile } from './unpack';

/** A program, or the reason why there is none to run. */
type Found = { name: string } & ({ program: Program } | { why: string });

/** One row of a class. */
export type Submission = Found & { student: string };

const MOODLE = /^(.+?)_\d+_assignsubmission_[a-z]+_?(.*)$/;
const CANVAS = /^([^_]+)_(?:LATE_|late_)?\d{3,}_\d{3,}_(.+)$/;
const USES_SPARK = /spark|\bsc\./i;
const OTHER_CODE = /\.(scala|java|jar|sbt|r|rmd|kt|sql|dbc)$/i;
const ARCHIVE = /\.(zip|rar|7z|tar|t?gz)$/i;
const DOCUMENT = /\.(pdf|docx?|odt|pptx?|html?|pages)$/i;

/** Without the folders that hold everything, unless one is a student's. */
function withoutRoot(files: ClassFile[]): ClassFile[] {
  const root = files[0]?.path.replace(/\/.*/s, '');
  const holdsAll = root && files.every(({ path }) => path.startsWith(`${root}/`));
  if (!holdsAll || MOODLE.test(root) || CANVAS.test(root)) return files;
  return withoutRoot(files.map(({ path, file }) => ({ path: path.slice(root.length + 1), file })));
}

/** The student whom a path names, by its folder or its prefix, and the rest of the path. */
function ownerOf(path: string): [student: string | undefined, rest: string] {
  const [top, ...below] = path.split('/');
  const [, student, name] = MOODLE.exec(top) ?? CANVAS.exec(top) ?? [];
  if (student === undefined) return below.length > 0 ? [top, below.join('/')] : [undefined, path];
  // Canvas numbers a file that is handed in again, and Python could then not import it.
  return [student, [name.replace(/-\d+(?=\.py$)/, ''), ...below].filter(Boolean).join('/')];
}

function whyNotRun(paths: string[]): string {
  const [code, archive] = [OTHER_CODE, ARCHIVE].map((kind) => paths.find((path) => kind.test(path)));
  if (code) return `${code} is not Python, so it cannot run here.`;
  if (archive) return `${archive} could not be opened. Unpack it, and check the class again.`;
  return `It holds no .py file or notebook, only ${paths[0]}${paths.length > 1 ? ' and others' : ''}.`;
}

async function readAll(files: ClassFile[]): Promise<{ programs: Program[]; refused: Found[] }> {
  const sources: SourceFile[] = [];
  const refused: Found[] = [];
  for (const { path, file } of files.filter(({ path }) => PYTHON_FILE.test(path))) {
    try {
      sources.push(readProgram(path, await decodeText(new Uint8Array(await file.arrayBuffer()))));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refused.push({ name: path, why: error.message });
    }
  }
  return { programs: programsAmong(sources), refused };
}

function usesSpark({ source, modules = [] }: Program): boolean {
  return [source, ...modules.map((module) => module.source)].some((text) => USES_SPARK.test(text));
}

async function ofStudent(student: string, files: ClassFile[]): Promise<Submission[]> {
  const { programs, refused } = await readAll(files);
  // A script that only plots or makes data is no attempt.
  const attempts = programs.some(usesSpark) ? programs.filter(usesSpark) : programs.slice(0, 1);
  const found = [...attempts.map((program) => ({ name: program.name, program })), ...refused];
  if (found.length === 0) return [{ name: student, student, why: whyNotRun(files.map(({ path }) => path)) }];
  return found.map((each) => ({
    ...each,
    student,
    name: found.length > 1 ? `${student}/${each.name}` : student,
  }));
}

/** Files in nobody's folder: each program stands alone, and so does other code or a document that goes with none. */
async function ofNobody(files: ClassFile[]): Promise<Submission[]> {
  const { programs, refused } = await readAll(files);
  const stemOf = (path: string): string => path.replace(/\.[^.]*$/, '');
  const others = files.filter(
    ({ path }) =>
      [OTHER_CODE, ARCHIVE, DOCUMENT].some((kind) => kind.test(path)) &&
      !programs.some(({ name }) => path.startsWith(stemOf(name))),
  );
  return [
    ...programs.map((program) => ({ name: program.name, program })),
    ...refused,
    ...others.map(({ path }) => ({ name: path, why: whyNotRun([path]) })),
  ].map((submission) => ({ ...submission, student: stemOf(submission.name) }));
}

/** In the order of their names, however the files came. */
export async function submissionsIn(files: ClassFile[]): Promise<Submission[]> {
  const byName = (a: string, b: string): number =>
    a.localeCompare(b, 'en', { numeric: true }) || (a < b ? -1 : 1);
  const byStudent = new Map<string | undefined, ClassFile[]>();
  for (const { path, file } of withoutRoot(files).toSorted((a, b) => byName(a.path, b.path))) {
    const [student, rest] = ownerOf(path);
    const own = byStudent.get(student) ?? [];
    // Two students may have one name, and a file of each must not hide the other's.
    const isTaken = own.some((other) => other.path === rest);
    byStudent.set(student, [...own, { path: isTaken ? `${own.length}/${rest}` : rest, file }]);
  }
  const all: Submission[] = [];
  for (const [student, own] of byStudent)
    all.push(...(await (student === undefined ? ofNobody(own) : ofStudent(student, own))));
  if (all.length === 0) throw new InputError('There is no .py file or notebook here.');
  return all.sort((a, b) => byName(a.name, b.name));
}
