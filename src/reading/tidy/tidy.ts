import type { Draft } from '../draft';
import type { Context } from '../rules';
import { couldNameEnds } from '../table/column-names';
import { declaredSeparator } from '../text/delimited';
import { HEAD_LENGTH, topOf } from '../text/lines';
import { consoles, withoutShellMarks } from './captions';
import type { Declared } from './declared';
import { latex } from './latex';
import { bullets, emptyLists, indexedLists, markdown } from './lists';
import { literals } from './literals';
import { gluedMatrix, PHRASES } from './phrases';
import { prose } from './prose';
import { sections } from './sections';

/** In order. Each leaves every line on its own number, so that a fault's line is the user's. */
const AROUND = [consoles, markdown, latex, bullets, indexedLists, sections, literals, prose, emptyLists];
export const STEPS = [...AROUND, ...PHRASES, gluedMatrix];

/** Takes off what people and programs put around a graph, once, for all the readers of plain text. */
export function tidy(whole: string, draft: Draft, context: Context): { text: string; declared: Declared } {
  const declared: Declared = {};
  if (context.readAs.separator) return { text: whole, declared };
  // Under a header, any mark may be part of an id.
  const [first = ''] = topOf(whole).lines;
  const isHeaded = !/[[({=&*`]/.test(first) && declaredSeparator([first], couldNameEnds);
  let text = whole;
  for (const step of isHeaded ? [] : context.rules.tidying)
    if (step.sign.test(text.slice(0, HEAD_LENGTH))) text = step.apply(text, draft, declared);
  return { text: withoutShellMarks(text, draft), declared };
}
