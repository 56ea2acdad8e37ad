import { describeSettings } from '../../engine/algorithms/settings';
import { isolated } from '../../engine/common/wording';
import type { Work } from '../../engine/common/work';
import type { Positions } from '../../engine/graph/positions';
import { seededDraw } from '../../engine/graph/random';
import type { Scene } from '../../engine/steps/scene-types';
import type { Stepper } from '../../engine/steps/stepper';
import {
  exerciseOf,
  freshIds,
  renamed,
  sheetStages,
  type Exercise,
  type SheetJob,
} from '../../engine/steps/worksheet';
import { bareFigure } from './panels';
import { placeScene } from './curves';
import { sceneDrawing } from './scene-drawing';
import { toSvg, xmlText } from './svg';

export interface WorksheetOrder {
  title: string;
  /** Left out, the whole run. */
  iteration?: number;
  /** One keeps the graph's own ids. Several each get ids of their own, drawn from `seed`. */
  variants: number;
  seed: number;
  positions: Positions;
  /** A recorded program's source, which takes the pseudocode's place. */
  source?: string;
}

/** Two HTML files to print, in which each variant starts a page. */
export interface Worksheet {
  sheet: string;
  key: string;
}

const ONCE_ONLY = 'A pair that is emitted more than once goes on only once.';

const STYLE = `
@page { margin: 14mm }
body { max-width: 182mm; margin: 0 auto; color: #000; background: #fff; font: 10.5pt/1.35 Inter, Helvetica, Arial, sans-serif }
article + article { break-before: page }
@media screen { article { padding: 5mm; border-bottom: 1px dashed #888 } }
@media screen and (max-width: 130mm) { body { zoom: 0.6 } }
h1 { font-size: 15pt; margin: 0 0 2mm } h2 { font-size: 12pt; margin: 5mm 0 2mm; break-after: avoid }
tr, pre, .result { break-inside: avoid } p { margin: 3mm 0 }
.row { display: flex; gap: 5mm; align-items: flex-start } .row > * { flex: 1; min-width: 0 }
.row > .wide { flex: 1.45 }
svg { width: 100%; height: auto; max-height: 70mm }
pre { margin: 0; font-size: 9pt; white-space: pre-wrap }
table { border-collapse: collapse; table-layout: fixed; width: 100% }
caption { text-align: left; font-weight: 600 }
th, td { border: 0.3mm solid #555; padding: 0 2mm; height: 7mm; text-align: left; overflow-wrap: anywhere }
th { background: #eee; height: 5mm; font-weight: 600 } th.key { width: 22% }
.blank { display: inline-block; min-width: 20mm; border-bottom: 0.3mm solid #000; font-weight: 600 }
.run td { height: 13mm } .run th:not(:last-child) { width: 17% } .code { columns: 2 } .code > div { break-inside: avoid }
small { color: #444 } .name { min-width: 70mm } .pair { display: inline-block }`;

/** As HTML in which a line breaks between pairs rather than inside one. */
function tuples(pairs: string[][]): string {
  const written = pairs.map(
    (pair) => `<span class="pair" translate="no">(${xmlText(pair.map(isolated).join(', '))})</span>`,
  );
  return written.join(' ') || 'nothing';
}

function listing(lines: string[]): string {
  return lines.length > 0 ? `<pre translate="no">${lines.map(xmlText).join('\n')}</pre>` : '';
}

function blank(answer: string | number | false): string {
  return `<span class="blank">${answer === false ? '' : answer}</span>`;
}

/** `rows` hold HTML. Empty ones are added up to `length`. */
function table(caption: string, heads: string[], rows: string[][], length = 0): string {
  const head = heads.map((text) => `<th${text === 'Key' ? ' class="key"' : ''}>${text}</th>`).join('');
  const body = Array.from(
    { length: Math.max(length, rows.length) },
    (_, row) => `<tr>${heads.map((_, column) => `<td>${rows[row]?.[column] ?? ''}</td>`).join('')}</tr>`,
  );
  return `<table><caption>${caption}</caption><thead><tr>${head}</tr></thead><tbody>${body.join('')}</tbody></table>`;
}

/** More rows than are needed, since their exact number would be an answer. */
function spare(needed: number): number {
  return 4 * Math.ceil((needed + 1) / 4);
}

/** With no colour or emphasis that would give an answer away. */
function picture(scene: Scene, positions: Positions, isBlank = false): string {
  const nodes = scene.nodes.map(({ id, index, label, badges }) => ({
    ...{ id, index, label },
    badges: isBlank ? undefined : badges?.map(({ text }) => ({ text, changed: false })),
  }));
  const edges = scene.edges
    .filter(({ kind }) => !isBlank && kind !== 'removed')
    .map((edge) => (edge.kind === 'tree' ? edge : { ...edge, kind: 'pair' as const }));
  const drawing = sceneDrawing(placeScene({ ...scene, nodes, edges }, positions));
  const note = scene.note && !isBlank ? `<small>${xmlText(scene.note)}</small>` : '';
  return `<div class="wide"><div translate="no">${toSvg(bareFigure('The graph', drawing))}</div>${note}</div>`;
}

/** `isGiven`: whether the sheet gives the job's input. A later job's is an earlier one's answer. */
function jobTables({ map, reduce, counter, distinct }: SheetJob, isKey: boolean, isGiven: boolean): string {
  const mapRows = (map ?? []).map(({ input, emitted }) => [tuples([input]), isKey ? tuples(emitted) : '']);
  const reduceRows = reduce.map(({ key, values, emitted, valueCount }) =>
    map
      ? [xmlText(key[0]), xmlText(values.join(', ')), tuples(emitted)]
      : [tuples([key]), `×${valueCount}`, tuples(emitted)],
  );
  const shown = (rows: string[][], isShown: boolean): [string[][], number] =>
    isShown ? [rows, 0] : [[], spare(rows.length)];
  const mapTable = table('Map', ['Input', 'Emits'], ...shown(mapRows, isKey || isGiven));
  const heads = ['Key', map ? 'Values' : 'Copies', 'Emits'];
  return `<p></p><div class="row">${map ? `<div>${mapTable}</div>` : ''}
    <div class="wide">${table('Shuffle and reduce', heads, ...shown(reduceRows, isKey))}</div></div>
    ${distinct ? `<p>${ONCE_ONLY}</p>` : ''}
    <p>${xmlText(counter.label)} = ${blank(isKey && counter.value)} <small>${xmlText(counter.meaning)}</small></p>`;
}

function iterationTask({ jobs }: Exercise, isKey: boolean, before: string): string {
  const sections = jobs.map((job, place) => {
    const rule = listing(job.code) || `<p>${xmlText(job.mapStory)}</p>`;
    const input = place === 0 && !job.map ? `<p>Input: ${tuples(job.input)}</p>` : '';
    return `<section><h2>${xmlText(job.title)}</h2><div class="row">${rule}${place === 0 ? before : ''}</div>
      ${input}${jobTables(job, isKey, place === 0)}</section>`;
  });
  return sections.join('');
}

/** One row a job, and not a set of tables for each, whose number would tell when the run stops. */
function runTask({ loop, jobs }: Exercise, isKey: boolean, before: string): string {
  const kinds = [...new Map(jobs.map((job) => [job.title, job])).values()];
  const rules = kinds.map(({ title, code, counter, distinct }) => {
    const notes = xmlText(`${counter.label}: ${counter.meaning} ${distinct ? ONCE_ONLY : ''}`);
    return `<div><b>${xmlText(title)}</b>${listing(code)}<p><small>${notes}</small></p></div>`;
  });
  const rows = jobs.map(({ iteration, title, counter, output }) => [
    String(iteration),
    xmlText(title),
    xmlText(`${counter.label} ${counter.value}`),
    tuples(output),
  ]);
  const heads = ['Iteration', 'Job', 'Counter', 'Pairs out'];
  return `<div class="row">${listing(loop)}${before}</div><div class="code">${rules.join('')}</div>
    <p>Input: ${tuples(jobs[0].input)}</p>
    <div class="run">${isKey ? table('The run', heads, rows) : table('The run', heads, [], spare(rows.length + 1))}</div>`;
}

function page(exercise: Exercise, order: WorksheetOrder, about: string, isKey: boolean): string {
  const { jobs, before, after, stops } = exercise;
  const { title, iteration, positions, source } = order;
  const task = iteration
    ? 'Work each job by hand, with the keys in ascending order.'
    : 'Work the run by hand until it stops, and fill in a row for each job of the loop.';
  const ending = iteration
    ? `Does the run stop here? ${blank(isKey && (stops ? 'Yes' : 'No'))}`
    : `How many iterations does it take? ${blank(isKey && jobs[jobs.length - 1].iteration)}`;
  const working = (isKey && !iteration ? jobs : []).map(
    (job) => `<h2>Iteration ${job.iteration}: ${xmlText(job.title)}</h2>${jobTables(job, true, true)}`,
  );
  const numbered = source
    ?.trimEnd()
    .split(/\r?\n/)
    .map((line, i) => `${String(i + 1).padStart(3)}  ${line.replaceAll('\t', '    ')}`);
  return `<article><h1>${xmlText(title)}${isKey ? ': answer key' : ''}</h1><p>${xmlText(about)}</p>
    ${isKey ? '' : `<p>Name <span class="blank name"></span></p><p>${task} You may not need every row.</p>`}
    ${listing(numbered ?? [])}${(iteration ? iterationTask : runTask)(exercise, isKey, picture(before, positions))}
    <section class="result"><h2>${isKey ? 'The result' : 'Draw the result'}</h2>${picture(after, positions, !isKey)}
    <p>${ending}</p></section>${working.join('')}</article>`;
}

function file(title: string, pages: string[]): string {
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${xmlText(title)}</title>
<style>${STYLE}</style></head><body><main aria-label="Worksheet">${pages.join('')}</main></body></html>\n`;
}

export function* worksheetOf(stepper: Stepper, order: WorksheetOrder): Work<Worksheet> {
  const { title, iteration, variants, seed } = order;
  const { graph, settings } = stepper.run;
  const covered = sheetStages(stepper.run, iteration);
  const draw = seededDraw(seed);
  const [sheets, keys]: string[][] = [[], []];
  for (let variant = 1; variant <= variants; variant++) {
    const ids = variants > 1 ? freshIds(graph.ids.length, draw) : graph.ids;
    const own = variants > 1 ? yield* renamed(stepper, ids, covered[covered.length - 1]) : stepper;
    const exercise = yield* exerciseOf(own, covered);
    const positions = new Map(
      graph.ids.map((id, node) => [ids[node], order.positions.get(id) ?? { x: 0, y: 0 }]),
    );
    const about = [
      describeSettings(settings),
      iteration ? `Iteration ${iteration}` : 'The whole run',
      ...(variants > 1 ? [`Variant ${variant}, seed ${seed}`] : []),
    ].join(' · ');
    sheets.push(page(exercise, { ...order, positions }, about, false));
    keys.push(page(exercise, { ...order, positions }, about, true));
  }
  return { sheet: file(title, sheets), key: file(`${title}: answer key`, keys) };
}
