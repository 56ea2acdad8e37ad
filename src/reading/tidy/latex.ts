import type { Step } from './declared';

const MATRIX = /\\begin\{([bpvB]?matrix|smallmatrix)\}([^]*?)\\end\{\1\}/g;
const TABLE = /\\begin\{(tabular|array)\}(?:\{[^}]*\})?([^]*?)\\end\{\1\}/g;
const ROW_END = /\\\\(?:\[\w+\])?/g;

/** In order: each pattern, and what stands for it in plain text. */
const COMMANDS: [RegExp, string][] = [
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

export const latex: Step = {
  sign: /\\\{|\\(begin\{|(item|to|rightarrow|leftrightarrow|langle|lbrace)\b)|⟨.*,.*⟩|(^|\s)\$[^$\r\n]{0,200}[=,-][^$\r\n]{0,200}\$(\s|[.,]|$)/,
  apply(text, draft) {
    draft.note("LaTeX's commands were not read as part of the ids.");
    const plain = text
      .replace(MATRIX, (_, __, cells: string) => `[${asRows(cells)}]`)
      .replace(TABLE, (_, __, cells: string) => cells.replace(ROW_END, '').replaceAll('&', ','));
    return COMMANDS.reduce((result, [command, meaning]) => result.replace(command, meaning), plain);
  },
};

/** `0 & 1 \\ 1 & 0` as `[0 , 1], [1 , 0]`. */
function asRows(cells: string): string {
  return cells
    .split(ROW_END)
    .map((row) => row.replaceAll('&', ',').replace(/\S(?:[^]*\S)?/, '[$&],'))
    .join('');
}
