import type { App } from '../../store/app';
import { sessionOf } from '../../store/state';
import type { Download } from '../../worker/export-calls';

const KEEP_URL_MS = 60_000;

function saveAs(content: Blob | string, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}

/** A plain download link would pass the offline copy by, so the file is fetched. */
export async function saveFromSite(folder: string, name: string): Promise<void> {
  const response = await fetch(`${folder}/${name}`);
  if (!response.ok) throw new Error(`This site has no ${name}`);
  saveAs(await response.blob(), name);
}

/** Downloads under the graph's name: "edges-components.csv". */
export function save({ state }: App, content: Blob | string, ending: string): void {
  const { graph, report } = state.getState();
  const name = (report ?? graph)?.name ?? '';
  const stem = name
    .replace(/(\.\w+)+$/, '')
    .replace(/[^\p{L}\p{N}_]+/gu, '-')
    .slice(0, 60)
    .toLowerCase();
  saveAs(content, `${stem || 'graph'}-${ending}`);
}

const ENDINGS: Record<Download, string> = {
  pairs: 'pairs.csv',
  components: 'components.csv',
  clusters: 'clusters.txt',
  report: 'report.json',
};

export function saveFromRun(app: App, what: Download): void {
  const { run, step } = app.state.getState();
  if (!run || !step) return;
  run
    .ask('export.download', { what, cursor: step.frame.cursor })
    .then((file) => save(app, file, ENDINGS[what]), app.notices.error);
}

export function saveEdgeList(app: App): void {
  const { graph } = app.state.getState();
  graph?.ask('export.edgeList', undefined).then((text) => save(app, text, 'edges.txt'), app.notices.error);
}

export function saveSession(app: App): void {
  const state = app.state.getState();
  state.graph
    ?.ask('export.sessionFile', sessionOf(state))
    .then((file) => save(app, file, 'session.json'), app.notices.error);
}
