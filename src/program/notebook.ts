import * as v from 'valibot';
import { InputError } from '../engine/graph/input-error';
import { moduleAt } from './modules';
import type { Program } from './recording';

const CELL_MARK = /^# (%%|COMMAND -+)\s*$/;
const DATABRICKS_HEAD = '# Databricks notebook source';

const Source = v.optional(v.union([v.string(), v.array(v.string())]), '');
const Notebook = v.object({ cells: v.array(v.object({ cell_type: v.string(), source: Source })) });

function unixLines(text: string): string {
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

function codeCells(name: string, text: string): string[] {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new InputError(`${name} is not a whole notebook: ${(error as Error).message}.`);
  }
  const notebook = v.safeParse(Notebook, json);
  if (!notebook.success)
    throw new InputError(`${name} is JSON, but has no list of cells as a notebook does.`);
  const cells = notebook.output.cells.filter((cell) => cell.cell_type === 'code');
  if (cells.length === 0) throw new InputError(`${name} has no code cells.`);
  return cells.map(({ source }) => unixLines([source].flat().join('')));
}

/** A Python file as it is, or a notebook's code cells as one text. */
export function readProgram(name: string, text: string): Program {
  const source = unixLines(text);
  if (source.includes('\0')) throw new InputError(`${name} is not text. Give a .py or .ipynb file.`);
  const other = /\.(scala|java|jar|r)$/i.exec(name);
  if (other) {
    throw new InputError(
      `${name} is not Python, so it cannot run here. Save each round's pairs, and check those.`,
    );
  }
  if (!/\.ipynb$/i.test(name) && !/^\s*\{\s*"/.test(source)) return { name, source };
  // A mark that a cell holds already would cut it in two.
  const cells = codeCells(name, source).map((cell) =>
    cell.trimEnd().replace(new RegExp(CELL_MARK, 'gm'), '#'),
  );
  return {
    name: name.replace(/(\.ipynb)?$/i, '.ipynb'),
    source: cells.map((cell) => `# %%\n${cell}\n`).join('\n'),
  };
}

/** In a notebook, an error ends only its own cell. */
export function isNotebook({ name, source }: Program): boolean {
  return /\.ipynb$/i.test(name) || source.startsWith(DATABRICKS_HEAD);
}

/** The lines of each code cell, without the mark that opens it. A plain file is one cell. */
export function cellsOf(program: Program): { firstLine: number; lastLine: number }[] {
  const lines = program.source.split('\n');
  const marks = isNotebook(program) ? lines.flatMap((text, at) => (CELL_MARK.test(text) ? at + 1 : [])) : [];
  const starts = marks[0] === 1 ? marks : [0, ...marks];
  return starts.map((mark, at) => ({
    firstLine: mark + 1,
    lastLine: (starts[at + 1] ?? lines.length + 1) - 1,
  }));
}

/** The code cell that holds a line, and the line within it, both counted from 1. */
export function cellOf(program: Program, line: number): { cell: number; line: number } | undefined {
  if (!isNotebook(program) || line < 1 || moduleAt(program, line)) return undefined;
  const begun = cellsOf(program).filter(({ firstLine }) => firstLine <= line + 1);
  return { cell: begun.length, line: line - begun[begun.length - 1].firstLine + 1 };
}

/** "line 12", "steps.py, line 2", or by cell, "cell 3, line 4". */
export function placeOf(program: Program | undefined, line: number, byCell = true): string {
  const inModule = program && moduleAt(program, line);
  if (inModule) return `${inModule.name}, line ${inModule.line}`;
  const place = byCell && program && cellOf(program, line);
  return place ? `cell ${place.cell}, line ${place.line}` : `line ${line}`;
}
