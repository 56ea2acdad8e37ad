import type { ReadAs } from '../formats/reading';
import { shorten } from '../common/wording';
import type { Session, Source } from '../saved/session';
import { resumeEditor } from './editing';
import { showError } from './notices';
import { nameOf, open, type Opening } from './opening';
import { getState, setState, type Notice, type State } from './state';

const FRESH_START: Partial<State> = { notice: undefined, editor: undefined, drafting: false };

/** Opens a graph in place of the present one. It throws what the reader refuses. */
export async function replaceGraph(opening: Opening): Promise<boolean> {
  const result = await open({ ...opening, along: { ...FRESH_START, ...opening.along } });
  if (typeof result === 'boolean') return result;
  if ('session' in result) return restore(result.session);
  const report = { ...result.report, name: nameOf(opening.source) };
  setState({ report, view: 'results', notice: undefined });
  return true;
}

export async function restore(
  { editing, ...session }: Session,
  along?: Partial<State>,
  typed?: string,
): Promise<boolean> {
  const isOpen = await replaceGraph({ ...session, along });
  if (isOpen && editing) await resumeEditor(typed);
  return isOpen;
}

export async function openSource(
  source: Source,
  also?: Partial<Opening>,
  remedyFor?: (error: unknown) => Notice['action'],
): Promise<void> {
  try {
    await replaceGraph({ source, ...also });
  } catch (error) {
    showError(error, `${shorten(nameOf(source), 60)} was not opened. `, remedyFor?.(error));
  }
}

/** Reads a file or text again in another way. A draft stays the draft. */
export function readAgain(source: Source, readAs: ReadAs): Promise<boolean> {
  const { graph, editor, drafting } = getState();
  const along = source === graph?.source ? { editor, drafting } : {};
  return replaceGraph({ source: { ...source, readAs }, along });
}
