import { shorten } from '../../engine/common/wording';
import type { ReadAs } from '../../reading/reading';
import { TooLargeError } from '../../engine/graph/input-error';
import { nameOf, type FileSource, type Source, type TextSource } from '../saved/session';
import { OF_LAST_GRAPH, type Document, type OpenRequest } from './document';
import type { Editor } from './editor';
import type { Notices } from './notices';
import type { Screen } from './screen';
import type { Notice, Store } from './state';

/** The ways in which a user brings a graph. */
export class Sources {
  constructor(
    private readonly store: Store,
    private readonly document: Document,
    private readonly editor: Editor,
    private readonly screen: Screen,
    private readonly notices: Notices,
  ) {}

  /** Opens a graph in place of the present one, and says whether it did. It rejects with what is refused. */
  async replace(request: OpenRequest, signal?: AbortSignal): Promise<boolean> {
    const { edits, editing } = request;
    // What was said of the last graph goes now, so that what is said of this one stays.
    if (this.store.getState().graph) this.notices.dismiss();
    const along = { ...OF_LAST_GRAPH, editing: false, draft: edits && { edits }, ...request.along };
    if ((await this.document.open({ ...request, along }, signal)) !== 'opened') return false;
    if (editing) await this.editor.resume().catch(this.notices.error);
    else this.editor.sayIfAhead();
    return true;
  }

  /** As `replace`, but a refusal is shown as a notice. */
  async open(source: Source): Promise<boolean> {
    try {
      return await this.replace({ source });
    } catch (error) {
      const remedy = 'file' in source || 'text' in source ? this.remedyFor(error, source) : undefined;
      await this.notices.error(error, `${shorten(nameOf(source), 60)} was not opened. `, remedy);
      return false;
    }
  }

  /** Reads a file or text again in another way. It stays the same item. */
  async readAgain(source: TextSource | FileSource, readAs: ReadAs): Promise<boolean> {
    const { graph, draft, editing } = this.store.getState();
    const again = { source: { ...source, readAs } };
    if (source !== graph?.source) return this.replace(again);
    if (!draft || draft.isUntouched) return this.replace({ ...again, follows: 'reading', editing });
    await this.editor.readAs(readAs);
    return true;
  }

  private remedyFor(error: unknown, source: TextSource | FileSource): Notice['action'] {
    const [label, dialog] =
      error instanceof TooLargeError ? (['Spark job…', 'spark'] as const) : (['Read as…', 'readAs'] as const);
    return { label, run: () => this.screen.openDialog(dialog, source) };
  }
}
