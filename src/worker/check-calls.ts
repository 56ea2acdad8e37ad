import { diagnoseFigures, type FiguresVerdict } from '../analysis/diagnosis/figures';
import type { Figures } from '../analysis/diagnosis/log';
import { diagnoseOutput, type OutputVerdict } from '../analysis/diagnosis/output';
import { decodeText } from '../formats/decode';
import { readLabelling, type Labelling } from '../formats/labelling';
import type { IdOrderChoice } from '../graph/id-order';
import { InputError } from '../graph/input-error';
import type { GraphContext } from './context';
import { drive } from './drive';
import { readFile } from './load';

const MOST_LISTED = 200;

/** An OutputVerdict with its lists cut to what the page shows. */
export interface OutputCheck extends OutputVerdict {
  lines: number;
  mislabelledCount: number;
  missingCount: number;
  unknownCount: number;
  notes: string[];
}

async function readPart(file: File): Promise<Labelling> {
  try {
    return await readLabelling(await readFile(file));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file.name}: ${error.message}`) : error;
  }
}

export function figures({ graph, signal, report }: GraphContext, given: Figures): Promise<FiguresVerdict> {
  return drive(diagnoseFigures(graph.given, given, report), signal);
}

export async function output(
  { graph, signal }: GraphContext,
  { files, idOrder }: { files: File[]; idOrder: IdOrderChoice },
): Promise<OutputCheck> {
  const parts: Labelling[] = [];
  for (const file of files) parts.push(await readPart(file));
  // Spark leaves some part files empty, which is worth a note only if they all are.
  const filled = parts.filter(({ pairs }) => pairs.length > 0);
  const pairs = filled.flatMap((part) => part.pairs);
  const notes = [...new Set((filled.length > 0 ? filled : parts).flatMap((part) => part.notes))];
  const verdict = await drive(diagnoseOutput(graph.ranked(idOrder), pairs), signal);
  const missingCount = verdict.wrong.filter(({ label }) => label === undefined).length;
  return {
    ...verdict,
    wrong: verdict.wrong.slice(0, MOST_LISTED),
    unknown: verdict.unknown.slice(0, MOST_LISTED),
    lines: pairs.length,
    mislabelledCount: verdict.wrong.length - missingCount,
    missingCount,
    unknownCount: verdict.unknown.length,
    notes,
  };
}

export async function textOf(_: GraphContext, file: Blob): Promise<string> {
  return decodeText(await readFile(file));
}
