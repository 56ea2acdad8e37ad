import { rewriting, type Change } from './phrases';

const MATRIX = /\\begin\{([bpvB]?matrix|smallmatrix)\}([^]*?)\\end\{\1\}/g;
const TABLE = /\\begin\{(tabular|array)\}(?:\{[^}]*\})?([^]*?)\\end\{\1\}/g;
const ROW_END = /\\\\(?:\[\w+\])?/g;

/** `0 & 1` as `[0 , 1],`. */
const bracketed = (row: string): string => row.replaceAll('&', ',').replace(/\S(?:[^]*\S)?/, '[$&],');

/** In order: each pattern, and what stands for it in plain text. */
const COMMANDS: Change[] = [
  [MATRIX, (_, __, cells) => `[${cells.split(ROW_END).map(bracketed).join('')}]`],
  [TABLE, (_, __, cells) => cells.replace(ROW_END, '').replaceAll('&', ',')],
  [/\\(?:begin|end)\{[a-z*]+\}|\\(?:hline|toprule|midrule|bottomrule|centering|noindent)\b/g, ''],
  [/\\item\b/g, '-'],
  [/\\(?:text\w*|math\w+|operatorname|emph)\{([^{}]*)\}/g, '$1'],
  [/_\{(\w+)\}/g, '_$1'],
  [/\\(?:left|right|[bB]igg?[lr]?)(?![a-z])|\\[[\]()]|\$|&(?= ?=)/g, ''],
  [/\\\\|\\q?quad\b|\\[,;:! ]|~/g, ' '],
  [/\\(?:long)?leftrightarrow\b|\\sim\b/g, '--'],
  [/\\(?:to|(?:long)?rightarrow|mapsto)\b/g, '->'],
  [/\\[lc]?dots\b/g, '…'],
  [/\\infty\b/g, '∞'],
  [/\\(?:emptyset|varnothing)\b/g, '{}'],
  [/\\langle\b ?|⟨/g, '('],
  [/ ?\\rangle\b|⟩/g, ')'],
  [/\\lbrace\b/g, '{'],
  [/\\rbrace\b/g, '}'],
  [/\\([{}_])/g, '$1'],
];

const SIGN =
  /\\\{|\\(begin\{|(item|to|rightarrow|leftrightarrow|langle|lbrace)\b)|⟨.*,.*⟩|(^|\s)\$[^$\r\n]{0,200}[=,-][^$\r\n]{0,200}\$(\s|[.,]|$)/;

export const latex = rewriting(SIGN, COMMANDS, "LaTeX's commands were not read as part of the ids.");
