import { cite } from '../faults';
import { ROLES, THINGS, wordsOf } from '../table/column-names';
import { areTimes, ofColumns } from './columns';
import { answer, ask } from './finding';

const APART = [answer('keep the columns apart', { apart: true })];

/** In a table of users and films, user 5 and film 5 are two nodes. */
const twoKinds = ofColumns(({ layout, graph: { ids, edges }, readAs }, { name: left }, { name: right }) => {
  if (!left || !right || readAs.apart !== undefined || ROLES.test(`${left} ${right}`.toLowerCase()))
    return false;
  const [one, other] = [left, right].map(wordsOf);
  const areIds = one.at(-1) === 'id' && other.at(-1) === 'id' && !layout.header.ends;
  const thingIn = (words: string[]): string | undefined => words.find((word) => THINGS.test(word));
  if (thingIn(one) === thingIn(other) && !(areIds && !one.slice(0, -1).some((word) => other.includes(word))))
    return false;
  const isSource = new Uint8Array(ids.length);
  for (let at = 0; at < edges.length; at += 2) isSource[edges[at]] = 1;
  const id = ids[edges.find((node, at) => at % 2 === 1 && isSource[node] === 1) ?? -1];
  if (id === undefined) return false;
  const message = `Is ${cite(id)} under ${cite(left)} the same node as ${cite(id)} under ${cite(right)}?`;
  return ask('two-kinds', message, 'the same node', APART);
});

/** A table may give each end's kind in a column of its own, and number each kind from 1. */
const typedEnds = ofColumns(({ layout: { data }, readAs }, source, target, unread) => {
  const types = unread.filter(({ name = '' }) => /^(type|kind)$/.test(wordsOf(name).at(-1) ?? ''));
  if (types.length !== 2 || readAs.apart) return false;
  const typeOf = new Map<string, string>();
  for (const { fields } of data) {
    for (const [end, { at }] of [source, target].entries()) {
      const [id, type] = [fields[at], fields[types[end].at]];
      const known = typeOf.get(id) ?? type;
      typeOf.set(id, known);
      if (!id || !type || known === type) continue;
      const message = `Is ${cite(id)} one node? It comes as a ${cite(known)} and as a ${cite(type)}.`;
      return ask('two-kinds', message, 'one node', APART);
    }
  }
  return false;
});

/** Without a header, ratings show by their stars: with a time beside them, or with "5 rates 5" among them. */
const ratings = ofColumns(({ layout: { header, data }, readAs }, source, target, [stars, time]) => {
  if (
    header.row ||
    readAs.apart !== undefined ||
    !stars?.cells.every((cell) => /^([1-5](\.[05])?|0\.5)$/.test(cell))
  )
    return false;
  const loop = data.find(({ fields }) => fields[source.at] === fields[target.at]);
  const id = (loop || (time && areTimes(time))) && source.cells.find((cell) => target.distinct.has(cell));
  const message = `Is ${cite(id || '')} in column ${source.title} the same node as in column ${target.title}? Column ${stars.title} looks like ratings, as of films by users.`;
  return (
    !!id && data.length > 3 && stars.distinct.size > 1 && ask('two-kinds', message, 'the same node', APART)
  );
});

export const KIND_CHECKS = [twoKinds, typedEnds, ratings];
