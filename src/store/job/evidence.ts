import { isAbort, Latest } from '../../common/abort';
import type { AskOptions } from '../../worker/calls';
import type { ProgramNeeds } from '../program';
import type { OpenGraph } from '../state';
import { sourceOf, type Replay } from './replay';
import type { Inquiry, JobStore, SavedOutput } from './state';

/** Explains a job that cannot run here, from its log or from the output that it saved. */
export class Evidence {
  private readonly work = { logInquiry: new Latest(), outputInquiry: new Latest() };

  constructor(
    private readonly needs: ProgramNeeds,
    private readonly store: JobStore,
    private readonly replay: Replay,
  ) {}

  setLog = (log: string): void => {
    this.cancel('logInquiry');
    this.store.setState({ log });
  };

  openLog = async (file: File): Promise<void> => {
    try {
      this.setLog((await this.needs.state.getState().graph?.ask('job.textOf', file)) ?? '');
    } catch (error) {
      return this.needs.notices.error(error, `${file.name} was not opened. `);
    }
    this.store.setState({ tab: 'log' });
    await this.explainLog();
  };

  explainLog = (): Promise<void> =>
    this.inquire('logInquiry', (graph, options) => graph.ask('job.log', this.store.getState().log, options));

  openOutputs = (outputs: File[]): Promise<void> => {
    this.store.setState({ outputs });
    return this.explainOutputs();
  };

  explainOutputs = (): Promise<void> =>
    this.inquire('outputInquiry', async (graph, options): Promise<SavedOutput> => {
      const files = this.store
        .getState()
        .outputs.map((file) => ({ file, path: file.webkitRelativePath || file.name }));
      const { idOrder } = this.needs.state.getState().settings;
      const found = await graph.ask('job.output', { files, idOrder }, options);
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
    this.store.setState({ [field]: undefined });
  }

  private async inquire<Answer>(
    field: keyof Evidence['work'],
    ask: (graph: OpenGraph, options: AskOptions) => Promise<Answer>,
  ): Promise<void> {
    const { graph } = this.needs.state.getState();
    if (!graph) return;
    const signal = this.work[field].begin(graph.closed);
    const show = (news: Partial<Inquiry<Answer>>): void => {
      if (!signal.aborted) this.store.setState({ [field]: { graph, ...news } });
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
