const INTEGER = /^[-+]?\d+$/;
const NUMBER = /^[-+]?(\d+([.,]\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const DATE_OR_TIME = /^(\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{2,4}$|\d\d?:\d\d)/;

export function isInteger(cell: string): boolean {
  return INTEGER.test(cell);
}

export function isNumber(cell: string): boolean {
  return NUMBER.test(cell);
}

/** A weight, a date or a `{...}`: something said about an edge, and hardly a node's id. */
export function isAttribute(cell: string): boolean {
  return cell.startsWith('{') || DATE_OR_TIME.test(cell) || (isNumber(cell) && !isInteger(cell));
}

/** Of the neighbours in rows that each start with their node: how many have a row that names that node back. */
export function namedBack(rows: string[][], isPartial = false): { count: number; share: number } {
  const lists = new Map(rows.map(([node, ...others]) => [node, new Set(others.filter(Boolean))]));
  let count = 0;
  let due = 0;
  for (const [node, others] of lists) {
    for (const other of others) {
      if (isPartial && !lists.has(other)) continue;
      due++;
      if (other !== node && lists.get(other)?.has(node)) count++;
    }
  }
  return { count, share: lists.size === rows.length && due > 0 ? count / due : 0 };
}
