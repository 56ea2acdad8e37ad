import { blank } from './blank';
import type { Step } from './declared';

/** What was typed at Python's prompt, where it only asks for the data below. */
export const prompts: Step = {
  sign: /^(>>>|In \[\d+\]:) /m,
  apply(text, remarks) {
    remarks.note("Python's prompts were skipped.");
    return text.replace(/^(>>>|In \[\d+\]:) (print\(.*\)$|[\w.]+(\([\w.()]*\))?$)?/gm, '');
  },
};

/** `edges = """…"""` holds the text of a file. */
export const longStrings: Step = {
  sign: /\w ?= ?("""|''')/,
  apply(text, remarks) {
    const match = /\w ?= ?("""|''')\\?([^]*?)\1/.exec(text);
    if (!match) return text;
    remarks.note('Only the text between the triple quotes was read.');
    return blank(text.slice(0, match.index)) + match[2];
  },
};

/** R heads a matrix's rows with `[1,]` and its columns with `[,1]`. */
export const matrixHeads: Step = {
  sign: /^\s*\[,1\] /,
  apply: (text) => text.replace(/\[,?(\d+),?\]/g, '$1'),
};
