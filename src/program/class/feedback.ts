import { zipSync } from 'fflate';
import { xmlText } from '../../pictures/figures/svg';
import { describeAdaptation } from '../file-form';
import { FINDING_TITLES } from '../judge/judgement';
import { CHECK_TITLES, type Checks } from '../verdict';
import type { ClassRow } from './table';

const STYLE =
  'body{font:16px/1.5 system-ui,sans-serif;max-width:42rem;margin:2rem auto;padding:0 1rem}h3{margin-bottom:0}';

function element(tag: string, text: string): string {
  return `<${tag}>${text.split('\n').map(xmlText).join('\n')}</${tag}>`;
}

function sectionOf(row: ClassRow): string[] {
  if ('why' in row) return [element('h2', `${row.name}: not run`), element('p', row.why)];
  if (!row.result) return [element('h2', `${row.program.name}: not checked`)];
  const { verdict, checks, findings, counterexample, adapted } = row.result;
  const settled = (Object.keys(CHECK_TITLES) as (keyof Checks)[]).map((name) =>
    element('li', `${CHECK_TITLES[name]}: ${checks[name].holds}. ${checks[name].why}`),
  );
  const edges = counterexample?.edges.map((edge) => edge.join(' ')).join('\n');
  return [
    element('h2', `${row.program.name}: ${verdict}${counterexample ? ' on that graph, but not on all' : ''}`),
    `<ul>${settled.join('')}</ul>`,
    adapted ? element('p', describeAdaptation(adapted)) : '',
    ...findings.flatMap(({ kind, message }) => [element('h3', FINDING_TITLES[kind]), element('p', message)]),
    ...(counterexample && edges
      ? [
          element('h3', 'It fails on another graph, with these edges'),
          element('pre', edges),
          element('p', counterexample.message),
        ]
      : []),
  ];
}

function pageFor(student: string, rows: ClassRow[], graph: string): string {
  return [
    `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">`,
    `${element('title', student)}<style>${STYLE}</style>`,
    element('h1', student),
    element('p', `Checked by Starfold on ${graph}. Open your program there, in My job, to step through it.`),
    ...rows.flatMap(sectionOf),
  ].join('\n');
}

/** A zip with one page for each student. */
export function feedbackZip(rows: ClassRow[], graph: string): Uint8Array<ArrayBuffer> {
  const pages = new Map<string, Uint8Array>();
  for (const student of new Set(rows.map((row) => row.student))) {
    const stem = student.replace(/[^\p{L}\p{M}\p{N} _-]+/gu, '_');
    const isTaken = [...pages.keys()].some((name) => name.toLowerCase() === `${stem}.html`.toLowerCase());
    const own = rows.filter((row) => row.student === student);
    const page = pageFor(student, own, graph);
    pages.set(`${stem}${isTaken ? ` ${pages.size}` : ''}.html`, new TextEncoder().encode(page));
  }
  return zipSync(Object.fromEntries(pages)) as Uint8Array<ArrayBuffer>;
}
