const INTEGER = /^[-+]?\d+$/;
const NUMBER = /^[-+]?(\d+([.,]\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const DATE_OR_TIME = /^(\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{2,4}$|\d\d?:\d\d)/;
const WITH_UNIT =
  /^-?([$€£¥] ?[\d.,]+|[\d.,]+ ?(%|[$€£]|[mµn]?s|sec|min|hrs?|h|[kcm]?m|mi|miles|kg|[kmg]b(ps)?))$/i;
const MISSING =
  /^(#?N\/?A|n\/a|NaN|nan|NULL|[Nn]ull|[Nn]one|nil|\\N|<NA>|undefined|unknown|#REF!|#VALUE!|-|\?)$/;

export const isInteger = (cell: string): boolean => INTEGER.test(cell);
export const isNumber = (cell: string): boolean => NUMBER.test(cell);
export const isDate = (cell: string): boolean => DATE_OR_TIME.test(cell);
export const isMissing = (cell: string): boolean => MISSING.test(cell);

/** A weight, a date or a `{...}`: something said about an edge, and hardly a node's id. */
export function isAttribute(cell: string): boolean {
  return cell.startsWith('{') || isDate(cell) || (isNumber(cell) && !isInteger(cell));
}

/** A fraction, or a number with a unit. `2.0` may be an id that a data frame wrote. */
export function isAmount(cell: string): boolean {
  return isNumber(cell) ? !Number.isInteger(Number(cell.replace(',', '.'))) : WITH_UNIT.test(cell);
}

/** An id's rough form, which ids of one kind share: a number, a letter, a code, or words in some case. */
export function formOf(id: string): string {
  if (isNumber(id)) return 'number';
  if (/\d/.test(id)) return 'code';
  if (/^\p{L}$/u.test(id)) return 'letter';
  return /^\p{Ll}/u.test(id) ? 'lower' : /\p{Ll}/u.test(id) ? 'name' : /\p{L}/u.test(id) ? 'upper' : 'marks';
}

/** What ids that look alike have in common: `2`, `2.0` and `02`, or `Ann` and `ann,`. */
export function spelling(id: string): string {
  return id
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}|^['"‘“]|['"’”,;.:]$/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^\+?(-?)0*(\d+)(\.0+)?$/, '$1$2');
}

/** Of the neighbours in rows that each start with their node: how many have a row that names that node back. */
export function namedBack(rows: string[][], isPartial = false): { count: number; share: number } {
  const lists = new Map(rows.map(([node, ...others]) => [node, new Set(others.filter(Boolean))]));
  let [count, due] = [0, 0];
  for (const [node, others] of lists) {
    const known = [...others].filter((other) => !isPartial || lists.has(other));
    due += known.length;
    count += known.filter((other) => other !== node && lists.get(other)?.has(node)).length;
  }
  return { count, share: lists.size === rows.length && due > 0 ? count / due : 0 };
}
