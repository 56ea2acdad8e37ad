import { inJob, WHOLE_TASK } from '../../steps/cursor';
import type { Chapter } from '../tour';

const [B, D] = [1, 3];
const iterate = (stage: number) => ({ stage, job: 0 }) as const;
const dedup = (stage: number) => ({ stage, job: 1 }) as const;

export const ccf: Chapter = {
  title: 'How CCF works',
  stops: [
    {
      id: 'problem',
      title: 'Which nodes belong together?',
      text: 'Edges join *A*, *B*, *C*, *D* and *E* into one connected component. *F*, *G* and *H* make another. The task is to tell every node the smallest id in its component: *A* or *F*.',
    },
    {
      id: 'machines',
      title: 'One machine is not enough',
      text: 'One machine could simply follow the edges, but a graph of billions does not fit in it. So each edge is written as a pair, and the pairs are split among machines. None of them sees the whole graph.',
      picture: 'machines',
    },
    {
      id: 'map',
      title: 'Map: write to both ends',
      text: 'MapReduce works in three phases. First, each machine turns each of its pairs into two records. *(B, A)* becomes “to *B*: you know *A*” and “to *A*: you know *B*”. The address is called the key.',
      picture: 'machines',
      grain: 'key',
      cursor: inJob(iterate(0), 'mapped'),
    },
    {
      id: 'shuffle',
      title: 'Shuffle: the records travel',
      text: 'Every record goes to the machine that owns its key, so all that is addressed to *B* meets in one place. Records are the only thing that crosses the network: here 8 of the 12 do.',
      picture: 'machines',
      grain: 'key',
      cursor: inJob(iterate(0), 'shuffle'),
    },
    {
      id: 'reducer',
      title: 'Reduce: one node’s view',
      text: 'Back on the graph, one small program runs for each key: its reducer. That of *B* sees only the neighbours *A*, *C* and *D*. The smallest id it sees, its minimum, is *A*.',
      grain: 'line',
      cursor: inJob(iterate(0), 'reduce', B, 8),
    },
    {
      id: 'new-pair',
      title: 'The first new pairs',
      text: '*C* and *D* know *B*, and *B* knows the smaller *A*, so they all belong with *A*. *B* keeps its own link to *A*, and passes *A* on: it emits two new pairs, *(C, A)* and *(D, A)*.',
      grain: 'key',
      cursor: inJob(iterate(0), 'reduce', B, WHOLE_TASK),
      panels: ['pseudocode'],
    },
    {
      id: 'predict',
      title: 'Your turn',
      text: 'Every reducer does the same. This one has not heard what *B* emitted: that waits for the next job.',
      grain: 'key',
      cursor: inJob(iterate(0), 'reduce', D, 0),
      predicting: true,
      panels: ['pseudocode'],
    },
    {
      id: 'counter',
      title: 'NewPair counts what was passed on',
      text: 'All the reducers have run, which ends one job. A counter, NewPair, adds one each time a key passes its minimum on to a neighbour. It is 4, so news is still spreading, and the job runs again on these pairs.',
      grain: 'job',
      cursor: inJob(iterate(0), 'output'),
      panels: ['counters'],
    },
    {
      id: 'dedup',
      title: 'Why Dedup?',
      text: 'Reducers cannot see each other, so in the second iteration three of them emit *(B, A)*. Such copies would pile up. A second job, CCF-Dedup, keeps one of each, and 15 pairs become 8.',
      grain: 'key',
      cursor: inJob(dedup(1), 'shuffle'),
      panels: ['pairs'],
    },
    {
      id: 'stars',
      title: 'Each component folds into a star',
      text: 'After three iterations every node is linked to *A* or *F* alone. We can see that, but no machine can. Keys such as *B* still passed *A* on, though it was old news, so NewPair is 4 and the loop goes on.',
      cursor: inJob(dedup(2), 'test'),
      panels: ['counters'],
    },
    {
      id: 'stop',
      title: 'Why it stops',
      text: 'Now *A* and *F* see nothing smaller, and the others have no second neighbour to tell. Nothing is passed on, so NewPair is 0 and the run stops. Each pair now names a node and its component.',
      cursor: inJob(dedup(3), 'test'),
      panels: ['counters'],
    },
    {
      id: 'fold',
      title: 'The same rule on 3,000 nodes',
      text: 'Each node has the colour of the smallest id that it knows. Watch the colours swallow one another, until each component has just one. That is CCF, the Connected Component Finder.',
      source: { example: 'communities' },
      plays: true,
    },
  ],
};
