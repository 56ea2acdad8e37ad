import type { Draft } from '../draft';
import { cite } from '../faults';
import type { Doubt, ReadAs, Reading } from '../reading';
import { formOf, isInteger, isNumber } from '../table/cells';
import { columnsOf } from '../table/columns';
import type { Row } from '../table/table';
import { COLUMN_CHECKS } from './columns';
import { ask, type Case, type Check } from './finding';
import { GRAPH_CHECKS, ID_CHECKS } from './ids';
import { KIND_CHECKS } from './kinds';
import { LINE_CHECKS } from './lines';
import { SHAPE_CHECKS } from './shapes';

const ROW_CHECKS = [...LINE_CHECKS, ...SHAPE_CHECKS, ...COLUMN_CHECKS, ...KIND_CHECKS];

/**
 * Looks at the chosen reading and at what it left unread, and gives it with its doubts. One slip shows in several
 * ways, so the rows raise one doubt at a time, their likeliest, as do the ids; and a line is asked about once.
 * @param hasPlainIntegers Spares a pass over the ids of a large list.
 */
export function audit(draft: Draft, readAs: ReadAs, hasPlainIntegers = false): Reading {
  const { graph, format, description, marks, table, plain, layout } = draft;
  const words = hasPlainIntegers ? [] : graph.ids.filter((id) => !/^(0|[1-9]\d*)$/.test(id));
  const columns = table && layout ? columnsOf(layout) : [];
  const subject: Case = { ...draft, draft, graph, readAs, words, columns };
  const doubts: Doubt[] = [];
  const raise = (found: ReturnType<Check>): boolean => {
    if (!found || doubts.some(({ line }) => line && line === found.line)) return false;
    if (readAs.accept?.some((key) => key === found.kind || key.endsWith(`:${found.line}`))) return false;
    return doubts.push(layout?.table.hasNoLines ? withoutLine(found) : found) > 0;
  };

  if (format === 'cliques' && draft.contest)
    draft.note('Each line was read as a clique. It could be an adjacency list.');
  if (!draft.isOwn) {
    const ofRows = (checks: Check[]): boolean =>
      !!layout && checks.some((check) => raise(check({ ...subject, layout })));
    if (!areClusters(subject)) ofRows(ROW_CHECKS);
    if (!GRAPH_CHECKS.some((check) => raise(check(subject)))) ofRows(ID_CHECKS);
  }
  for (const [sentence, others] of draft.unread) {
    if (!raise(ask('unread', `${sentence} Is that right?`, 'that is right', others))) draft.note(sentence);
  }
  noteTextOrder(subject);
  return { graph, format, description, notes: [...draft.notes], doubts, marks, table, plain };
}

/** Groups of ids of one form that share no node, each led by its least, are a list of components. */
function areClusters({ format, layout, graph: { ids } }: Case): boolean {
  const members = [...(layout?.tally.widths ?? [])].reduce((sum, [width, rows]) => sum + width * rows, 0);
  const forms = new Set(format === 'cliques' && members === ids.length ? ids.map(formOf) : []);
  const isLed = ({ fields: [first, ...rest] }: Row): boolean =>
    rest.every((id) => id >= first || Number(id) > Number(first));
  return forms.size === 1 && !forms.has('lower') && !!layout?.data.every(isLed);
}

function withoutLine({ kind, message, answers }: Doubt): Doubt {
  const kept = answers.filter(({ readAs }) => !readAs.skip);
  return { kind, message: message.replace(/line(?= \d)/, 'row'), answers: kept };
}

/** One id that is no integer turns the order of all the ids to text, and with it a job's counters. */
function noteTextOrder({ graph, words, draft }: Case): void {
  const others = words.filter((id) => !isInteger(id));
  if (others.length === 0 || !(2 * others.length < graph.ids.length || others.every(isNumber))) return;
  draft.note(
    `${cite(others[0])} is not written as an integer, so all the ids are compared as text, in which 10 comes before 9.`,
  );
}
