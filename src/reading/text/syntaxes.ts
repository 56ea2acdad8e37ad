import type { Draft } from '../draft';
import type { Context } from '../rules';
import { wantedShape } from '../table/read-table';
import { declaredSeparator, headed } from './delimited';
import { topOf } from './lines';
import type { Syntax } from './syntax';

/** The offers to split a text into rows, each with the remarks that it would bring. */
export function syntaxesOf(text: string, start: Draft, context: Context): (Syntax & { draft: Draft })[] {
  const { readAs, rules } = context;
  const [top, wanted] = [topOf(text), wantedShape(context)];
  const declared = readAs.separator ?? declaredSeparator(top.lines, rules.couldNameEnds);
  const separator = declared ?? rules.usualSeparator(top.lines, text, wanted);
  const sample = { ...context, text, top, wanted, separator, isDeclared: declared !== undefined };
  const tried = readAs.separator ? [headed, rules.syntaxes.delimited] : Object.values(rules.syntaxes);
  return tried.flatMap((offer) => {
    const draft = start.fork();
    const syntax = offer({ ...sample, draft });
    return syntax ? Object.assign(syntax, { draft }) : [];
  });
}
