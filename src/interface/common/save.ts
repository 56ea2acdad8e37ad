import { describeSettings } from '../../engine/algorithms/settings';
import type { Item } from '../../state/saved/item';
import type { Session } from '../../state/saved/session';
import { endOfStage } from '../../engine/steps/cursor';
import { stageAfter } from '../../engine/algorithms/stages';
import type { App } from '../../state/store/app';
import type { RunState, State } from '../../state/store/state';
import { isComparing, subjectOf } from '../../state/store/subject';
import type { Download } from '../../worker/calls/export';
import { stepNames } from '../step/trail';

const KEEP_URL_MS = 60_000;

type Content = Blob | string;

function saveAs(content: Content, name: string): void {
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

export async function saveItem(item: Item): Promise<void> {
  const { name, content } = await (await import('../../state/saved/item-file')).fileOfItem(item);
  saveAs(content, name);
}

/** The name of the graph, or of the report, that is on the screen. */
export function nameShown(state: State): string {
  return state[subjectOf(state).inputs[0]]?.name ?? '';
}

function slug(words: string): string {
  return (words.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? []).join('-');
}

/** Downloads under the graph's name and what the file holds: "edges-ccf-components.csv". */
export function save(
  app: App,
  content: Content | Promise<Content>,
  ending: string,
  about: string[] = [],
): void {
  const stem = slug(nameShown(app.state.getState()).replace(/(\.\w+)+$/, '')).slice(0, 60) || 'graph';
  const name = [stem, slug(about.join(' ')).slice(0, 140)].filter(Boolean).join('-');
  const joint = ending.startsWith('.') ? '' : '-';
  Promise.resolve(content).then((made) => saveAs(made, name + joint + ending), app.notices.error);
}

const ENDINGS: Record<Download, string> = {
  pairs: 'pairs.csv',
  components: 'components.csv',
  clusters: 'clusters.txt',
  report: 'report.json',
};

/** The runs on the screen, or one of them, and the step at which they stand, in words for a file's name. */
export function stepShown(state: State, runs = subjectOf(state).runs): string[] {
  if (!isComparing(state) && state.step) return stepNames(runs[0], state.step.frame);
  const place = state.compared > 0 ? `iteration ${state.compared}` : 'input';
  return [...runs.map(({ settings }) => describeSettings(settings)), place];
}

/** In Compare, it takes one side's run at the iteration on the screen. */
export function saveFromRun(app: App, what: Download, run: RunState): void {
  const state = app.state.getState();
  if (!state.step) return;
  const cursor = isComparing(state)
    ? endOfStage(run.stages, stageAfter(run.stages, state.compared))
    : state.step.frame.cursor;
  const about = what === 'pairs' ? stepShown(state, [run]) : [describeSettings(run.settings)];
  save(app, run.ask('export.download', { what, cursor }), ENDINGS[what], about);
}

export function saveEdgeList(app: App): void {
  const { graph } = app.state.getState();
  if (graph) save(app, graph.ask('export.edgeList', undefined), 'edges.txt');
}

export function saveSession(app: App, session: Session): void {
  const { graph } = app.state.getState();
  if (graph) save(app, graph.ask('export.sessionFile', session), 'session.json');
}

export async function saveClass({ state }: App, what: 'table' | 'feedback'): Promise<void> {
  const { classTable, class: open } = state.getState();
  if (!classTable || !open) return;
  const { rows, graph } = classTable;
  const stem = open.name.replace(/\.\w+( and others)?$/, '');
  if (what === 'table')
    return saveAs((await import('../../program/class/table')).classCsv(rows), `${stem}.csv`);
  const { feedbackZip } = await import('../../program/class/feedback');
  saveAs(new Blob([feedbackZip(rows, graph.name)]), `${stem}-feedback.zip`);
}
