import { REPORT_FORMAT } from '../../engine/analysis/report';
import { InputError } from '../../engine/graph/input-error';
import { readReport, type OpenReport } from './report';
import type { Session } from './session';
import { fromJson, SESSION_FORMAT } from './session-json';

export type OwnFile = { session: Session } | { report: OpenReport };

export const NAMES_A_FORMAT = new RegExp(`"format"\\s*:\\s*"(${SESSION_FORMAT}|${REPORT_FORMAT})"`);

/** Reads a file that Starfold wrote. Undefined for any other, which may be a graph. */
export function readOwnFile(text: string): OwnFile | undefined {
  if (!NAMES_A_FORMAT.test(text)) return undefined;
  let json: { format?: unknown };
  try {
    json = JSON.parse(text);
  } catch {
    throw new InputError('This Starfold file is damaged: it is not whole JSON.');
  }
  if (json.format === SESSION_FORMAT) return { session: fromJson(json, 'session file') };
  return json.format === REPORT_FORMAT ? { report: readReport(json) } : undefined;
}
