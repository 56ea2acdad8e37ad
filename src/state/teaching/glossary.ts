export interface Term {
  name: string;
  /** The words by which a sentence uses it, if not just its name. Each may take an s. */
  forms?: string[];
  meaning: string;
}

/** In the order that a newcomer needs them. `docs/glossary.md` is written from this list. */
export const GLOSSARY = {
  component: {
    name: 'Component',
    forms: ['connected component', 'component'],
    meaning:
      'A set of nodes that edges join, directly or through other nodes. It is named by its smallest id.',
  },
  mapReduce: {
    name: 'MapReduce',
    meaning: 'A way to share work among many machines. Each job has three phases: map, shuffle and reduce.',
  },
  pair: {
    name: 'Pair',
    meaning: 'Two node ids, such as (B, A). It is how a job reads and writes an edge.',
  },
  job: {
    name: 'Job',
    meaning:
      'One pass over all the pairs: map, then shuffle, then reduce. Its output is the next job’s input.',
  },
  map: {
    name: 'Map',
    meaning:
      'The first phase of a job. Each machine reads its own pairs, one at a time, and turns each into records.',
  },
  record: {
    name: 'Record',
    meaning: 'A message that map makes. Its key says where it goes, and its value is what it carries.',
  },
  key: {
    name: 'Key',
    meaning: 'The address of a record, usually a node. All records with one key meet at one reducer.',
  },
  shuffle: {
    name: 'Shuffle',
    meaning:
      'The second phase of a job. Records travel to the machine that owns their key. This is when data crosses the network.',
  },
  reducer: {
    name: 'Reducer',
    forms: ['reducer', 'reduce'],
    meaning:
      'The third phase of a job, run once for each key. It sees that key’s values and nothing else of the graph.',
  },
  emit: {
    name: 'Emit',
    forms: ['emitted', 'emit'],
    meaning:
      'To write something out. Map emits records, and a reducer emits the pairs that the next job reads.',
  },
  minimum: {
    name: 'Minimum',
    meaning:
      'The smallest id that one reducer can see. It may not be the smallest of the whole component, which no reducer can know.',
  },
  iteration: {
    name: 'Iteration',
    meaning:
      'One turn of the algorithm’s loop, of one or two jobs. The last one, which changes nothing, counts too.',
  },
  star: {
    name: 'Star',
    meaning: 'A component in which every node is linked straight to the smallest one, and to no other.',
  },
  ccf: {
    name: 'CCF',
    meaning:
      'The Connected Component Finder. It repeats two jobs, CCF-Iterate and CCF-Dedup, until NewPair is 0.',
  },
  newPair: {
    name: 'NewPair',
    meaning:
      'CCF’s counter. It adds one each time that a key passes its minimum on to a neighbour, even if the two are linked already.',
  },
  dedup: {
    name: 'Dedup',
    forms: ['CCF-Dedup', 'Dedup'],
    meaning:
      'The job that keeps one copy of each pair. Reducers cannot see each other, so several may emit the same pair.',
  },
  largeStar: {
    name: 'Large-Star',
    meaning:
      'The first move of Alternating. Each node hands its larger neighbours over to the smallest id that it can see.',
  },
  smallStar: {
    name: 'Small-Star',
    meaning:
      'The second move of Alternating. Each node links itself and its smaller neighbours to the smallest of them.',
  },
  label: {
    name: 'Label',
    meaning: 'The id that a node holds as its best guess so far at its component’s name.',
  },
  group: {
    name: 'Group',
    forms: [],
    meaning:
      'The nodes that have one leader. A node’s leader is the smallest of itself and the ids that it is paired with.',
  },
  finalMinimum: {
    name: 'Final minimum',
    meaning:
      'The smallest id of a node’s whole component. When every node has reached it, the answer is there.',
  },
  hub: {
    name: 'Hub',
    meaning:
      'A node with far more neighbours than most. All its records go to one machine, which is then overloaded.',
  },
  held: {
    name: 'Most held',
    meaning: 'The most values that one reducer had to keep in memory at once.',
  },
  unionFind: {
    name: 'Union-find',
    meaning:
      'A well-known way to find components on one machine. Starfold runs it too, to check each answer.',
  },
  tarjan: {
    name: 'Tarjan’s algorithm',
    meaning:
      'A well-known way to find strongly connected components on one machine. Starfold checks its answer against it.',
  },
} satisfies Record<string, Term>;

const BY_FORM = new Map(
  Object.values<Term>(GLOSSARY).flatMap((term) =>
    (term.forms ?? [term.name])
      .flatMap((form) => [form, `${form}s`])
      .map((form) => [form.toLowerCase(), term]),
  ),
);

const WORDS = new RegExp(
  `(^|[^\\w-])(${[...BY_FORM.keys()].sort((a, b) => b.length - a.length).join('|')})(?![\\w-])`,
  'gi',
);

/** Cuts text at the terms in it. Each is picked out once, and `seen` carries that from one text to the next. */
export function findTerms(text: string, seen: Set<Term>): { text: string; term?: Term }[] {
  const pieces = [];
  let from = 0;
  for (const { 1: lead, 2: word, index } of text.matchAll(WORDS)) {
    const term = BY_FORM.get(word.toLowerCase());
    if (!term || seen.has(term)) continue;
    seen.add(term);
    pieces.push({ text: text.slice(from, index + lead.length) }, { text: word, term });
    from = index + lead.length + word.length;
  }
  return [...pieces, { text: text.slice(from) }];
}
