import { isAbort, Latest } from '../../../engine/common/abort';
import { isRewrite } from '../../../engine/common/rewrite';
import { newId } from '../../saved/item';
import type { AskOptions } from '../../../worker/calls';
import type { ProgramNeeds } from '../owners';
import { freeName } from '../state';
import type { OpenGraph } from '../open-graph';
import type { Replay } from './replay';
import { sourceOf } from './shown-runs';
import type { Inquiry, SavedOutput } from './state';

/** Explains a job that cannot run here, from its log or from the output that it saved. */
export class Evidence {
  private readonly work = { logInquiry: new Latest(), outputInquiry: new Latest() };

  constructor(
    private readonly needs: ProgramNeeds,
    private readonly replay: Replay,
  ) {}

  setLog = (text: string): void => {
    const state = this.needs.state.getState();
    const same = state.log && !isRewrite(state.log.text, text) ? state.log : undefined;
    const { name = freeName(state, 'Your log'), handle = newId() } = same ?? {};
    this.cancel('logInquiry');
    this.needs.state.setState({ log: { name, handle, text } });
  };

  explainLog = (): Promise<void> =>
    this.inquire('logInquiry', (graph, options) =>
      graph.ask('program.log', this.needs.state.getState().log?.text ?? '', options),
    );

  explainOutputs = (): Promise<void> =>
    this.inquire('outputInquiry', async (graph, options): Promise<SavedOutput> => {
      const { outputs, settings } = this.needs.state.getState();
      const files = (outputs?.files ?? []).map(({ file, path }) => ({
        file: new File([file], path.replace(/.*\//, '')),
        path,
      }));
      const { idOrder } = settings;
      const found = await graph.ask('program.output', { files, idOrder }, options);
      if ('final' in found) return found;
      const { run, judgement, notes } = found;
      const source =
        run.strays.length > 0
          ? sourceOf(`${graph.name}, with your job’s other ids`, run.graph)
          : graph.source;
      const rounds = { run, judgement, source };
      await this.replay.offer(rounds);
      return { rounds, notes };
    });

  cancel(field: keyof Evidence['work']): void {
    this.work[field].abort();
    this.needs.state.setState({ [field]: undefined });
  }

  private async inquire<Answer>(
    field: keyof Evidence['work'],
    ask: (graph: OpenGraph, options: AskOptions) => Promise<Answer>,
  ): Promise<void> {
    const { graph } = this.needs.state.getState();
    if (!graph) return;
    const signal = this.work[field].begin(graph.closed);
    const show = (news: Partial<Inquiry<Answer>>): void => {
      if (!signal.aborted) this.needs.state.setState({ [field]: { graph, ...news } });
    };
    show({});
    try {
      show({ answer: await ask(graph, { signal, onProgress: (share) => show({ share }) }) });
    } catch (error) {
      show({
        fault: isAbort(error) ? 'The work was cancelled.' : (await this.needs.notices.explain(error)).text,
      });
    }
  }
}
