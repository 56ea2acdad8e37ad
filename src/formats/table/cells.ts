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
