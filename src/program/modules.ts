import type { Program, SourceFile } from './recording';

const IMPORT =
  /(?:^|[:;])[ \t]*(?:import[ \t]+([\w., \t]+)|from[ \t]+([\w.]+)[ \t]+import[ \t]*(\([^)]*\)|[^\n#;]*))/gm;

/** `steps` for "steps as s". */
function namesIn(list: string): string[] {
  return list.split(',').flatMap((part) => /[\w.]+/.exec(part)?.[0] ?? []);
}

/** The paths at which the modules that a file imports would lie, with those of their packages. */
function pathsImportedBy({ name, source }: SourceFile): string[] {
  const modules = [...source.matchAll(IMPORT)].flatMap(([, plain, from, names]) => {
    if (plain) return namesIn(plain);
    const dots = /^\.*/.exec(from)?.[0].length ?? 0;
    const home = [...(dots > 0 ? name.split('/').slice(0, -dots) : []), from.slice(dots)].join('.');
    return [home, ...namesIn(names).map((each) => `${home}.${each}`)];
  });
  const paths = modules.flatMap((module) => {
    const parts = module.split('.').filter(Boolean);
    return parts[0] === 'pyspark' ? [] : parts.map((_, at) => parts.slice(0, at + 1).join('/'));
  });
  return [...new Set(paths)].flatMap((path) => [`${path}.py`, `${path}/__init__.py`]);
}

/** Adds the modules that a program imports, and those that they import. `read` gives nothing where no file lies. */
export function withModules(program: Program, read: (path: string) => string | undefined): Program {
  const files: SourceFile[] = [program];
  for (const file of files) {
    for (const name of pathsImportedBy(file)) {
      const source = files.some((each) => each.name === name) ? undefined : read(name);
      if (source !== undefined) files.push({ name, source });
    }
  }
  return files.length > 1 ? { ...program, modules: files.slice(1) } : program;
}

/** Of a folder's files, those that no other imports, each with its modules. */
export function programsAmong(files: SourceFile[]): Program[] {
  const sources = new Map(files.map(({ name, source }) => [name, source]));
  const imported = new Set<string>();
  const programs = files.map(({ name, source }) => {
    const folder = name.slice(0, name.lastIndexOf('/') + 1);
    const program = withModules({ name: name.slice(folder.length), source }, (path) =>
      sources.get(folder + path),
    );
    for (const module of program.modules ?? []) imported.add(folder + module.name);
    return { ...program, name };
  });
  const mains = programs.filter(({ name }) => !imported.has(name) && !name.endsWith('__init__.py'));
  return mains.length > 0 ? mains : programs.slice(0, 1);
}

export interface Listing {
  /** The program, then each module under a line with its name. */
  source: string;
  modules: { name: string; firstLine: number; lastLine: number }[];
}

/** All of a program's files as one text, so that one number names any line. */
export function listingOf({ source, modules = [] }: Program): Listing {
  const lines = source.split('\n');
  const placed = modules.map(({ name, source }) => {
    const firstLine = lines.push(`# ---- ${name} ----`) + 1;
    for (const line of source.split('\n')) lines.push(line);
    return { name, firstLine, lastLine: lines.length };
  });
  return { source: lines.join('\n'), modules: placed };
}

/** The module that holds a line of the listing, and the line within it. */
export function moduleAt(program: Program, line: number): { name: string; line: number } | undefined {
  const module = program.modules && listingOf(program).modules.findLast(({ firstLine }) => firstLine <= line);
  return module && { name: module.name, line: line - module.firstLine + 1 };
}
