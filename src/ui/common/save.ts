import { askRun, engine } from '../../store/engine';
import { showError } from '../../store/notices';
import { getState, sessionOf } from '../../store/state';
import type { Download } from '../../worker/downloads';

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
export function save(content: Blob | string, ending: string): void {
  const { graph, report } = getState();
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

export function saveFromRun(what: Download): void {
  const { run, step } = getState();
  if (!run || !step) return;
  askRun(run.ticket, (live) => live.download(what, step.frame.cursor)).then(
    (file) => save(file, ENDINGS[what]),
    showError,
  );
}

export function saveEdgeList(): void {
  engine()
    .edgeList()
    .then((text) => save(text, 'edges.txt'), showError);
}

export function saveSession(): void {
  engine()
    .sessionFile(sessionOf(getState()))
    .then((file) => save(file, 'session.json'), showError);
}
