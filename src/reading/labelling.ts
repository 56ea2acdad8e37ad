import { counted } from '../engine/common/wording';
import { ranked } from './arbiter';
import { decodeBytes } from './bytes/encoding';
import { unzipIfNeeded } from './bytes/unzip';
import { Draft } from './draft';
import { unguardFormula } from './escapes';
import { RULES, type Rules } from './rules';
import { findEnds, nameKey } from './table/column-names';
import { findLayout } from './table/layout';
import { syntaxesOf } from './text/syntaxes';
import { withoutShellMarks } from './tidy/captions';

export interface Labelling {
  pairs: [node: string, label: string][];
  notes: string[];
}

/** Each in order of trust: beside "component", a "label" is the node's caption. */
const NODE_NAMES = [/^(node|noeud|sommet|vertex)(id)?$/, /^(id|key|c0|1)$/];
const LABEL_NAMES = [
  /^((connected)?comp(onent|osante)?|cc|cluster)(id)?$/,
  /^(label|root|min(id)?|parent|group|value|c1|2)$/,
];

/** A job's output is read as a graph is, but its header has other words. */
const OUTPUT_RULES: Rules = {
  ...RULES,
  couldNameEnds: (fields) =>
    fields.length > 1 &&
    fields.some((field) => /^(node|noeud|sommet|vertex|id|(node|vertex)id)$/.test(nameKey(field))),
  findEnds(names, below) {
    // Sentences such as "Node 2 is in component 1" have a header's words on every line.
    const isEchoed = below.some(({ fields }) => fields[0] === names[0] && fields.join() !== names.join());
    if (names.length > 3 && isEchoed) return undefined;
    // Spark's own names start with an underscore; without it they are ids.
    const keys = names.map((name) => (/^c?\d$|^-/i.test(name) ? '' : nameKey(name)));
    const [node, label] = [NODE_NAMES, LABEL_NAMES].map((patterns) =>
      patterns.map((pattern) => keys.findIndex((key) => pattern.test(key))).find((column) => column >= 0),
    );
    return node !== undefined && label !== undefined ? [node, label] : findEnds(names, below);
  },
};

/** Reads a job's output: a node and its component's label on each line. */
export async function readLabelling(bytes: Uint8Array): Promise<Labelling> {
  const { text, note } = decodeBytes(await unzipIfNeeded(bytes));
  const context = { name: '', readAs: {}, rules: OUTPUT_RULES };
  const start = new Draft();
  start.note(note);
  const [table] = ranked(syntaxesOf(withoutShellMarks(text, start), start, context));
  const { header, data, eachRow, draft } = findLayout(table, table.draft, context);
  // Past the empty column before a drawn table's first bar, or a data frame's unnamed index.
  const first = Math.max((header.names ?? data[0]?.fields ?? []).findIndex(Boolean), 0);
  const [node, label] = header.ends ?? [first, first + 1];
  const pairs: Labelling['pairs'] = [];
  const read = (cell: string): string => {
    if (!header.ends || unguardFormula(cell) === cell) return cell;
    draft.note("A leading ' that keeps a formula as text in a spreadsheet was not read as part of the id.");
    return unguardFormula(cell);
  };
  eachRow(({ fields }) => {
    const filled = fields.filter(Boolean).length;
    return !fields[node] || !fields[label] || filled > (header.names?.length ?? 2)
      ? `has ${counted(filled, 'field')}. Each line needs a node and then its component's label.`
      : pairs.push([read(fields[node]), read(fields[label])]);
  }, draft);

  if (header.names && header.names.filter(Boolean).length > 2)
    draft.note(`Nodes come from column ${node + 1} and labels from column ${label + 1}.`);
  const likeHeader = 'was read as a node and its label. If pandas wrote it as a header, delete it.';
  if (!header.row && pairs[0]?.join() === '0,1' && table.separator === ',')
    draft.note(`The first line ("0,1") ${likeHeader}`);
  if (pairs.length === 0) draft.note('The output has no lines of node and label.');
  return { pairs, notes: [...draft.notes] };
}
