import { joinPairs, NO_PAIRS, PairBuffer, pairCount, type Pairs } from '../common/pairs';
import { arcsOf } from '../graph/ranked';
import { counted } from '../common/wording';
import { defineJob, NONE, type Counter, type Job } from '../mapreduce/job';
import { list, say } from '../mapreduce/sentence';
import type { Algorithm, Picture } from './algorithm';
import { spreadLabels, UPDATED, type Spreading } from './least-label';
import { ownLabels, relabelled, selfPairs } from './parts';

const ASSIGNED: Counter = {
  name: 'assigned',
  label: 'Assigned',
  meaning: 'The nodes whose two labels agree.',
};

const FORWARD: Spreading = {
  name: 'forward-labels',
  title: 'Forward labels',
  label: '+L',
  forth: true,
  back: false,
  lines: { job: 'forward', test: 'forward' },
  settled: {
    stops: false,
    sentence: say`No label changed: +L is now the smallest node that can reach each node. Next comes −L.`,
  },
};

const BACKWARD: Spreading = {
  name: 'backward-labels',
  title: 'Backward labels',
  label: '−L',
  forth: false,
  back: true,
  lines: { job: 'backward', test: 'backward' },
  settled: {
    stops: false,
    sentence: say`No label changed: −L is now the smallest node that each node can reach. Next the two are combined.`,
  },
};

function combine(forward: Int32Array, backward: Int32Array): Job {
  return defineJob({
    name: 'combine',
    title: 'Combine',
    counters: [ASSIGNED],
    shuffle: 'as-sent',
    mapStory: 'Map reads each node u that is left, as (u, u), and groups it under its label +L.',
    mapCode: {
      map: { text: 'map(a, a)' },
      send: {
        text: '  emit(+L[a], a)',
        say: ({ a }) => say`${a} goes to the group of its label +${forward[a]}.`,
      },
    },
    map(a, _same, task) {
      task.emit(forward[a], a);
      task.at('send');
    },
    reduceCode: {
      reduce: {
        text: 'reduce(key, values)',
        say: ({ key, values }) => say`The label +${key} is on ${list(values)}.`,
      },
      each: { text: '  for value in values' },
      test: {
        text: '    if −L[value] = key',
        role: 'test',
        say: ({ key, value }) =>
          backward[value] === key
            ? say`${value} has −${key} too: ${key} reaches it, and it reaches ${key}.`
            : backward[key] === key
              ? say`${value} has −${backward[value]}: ${key} reaches it, but there is no way back.`
              : say`${value} has −${backward[value]}, not −${key}, so it waits for another pass.`,
      },
      assign: {
        text: '      emit(value, key); Assigned += 1',
        role: 'emit',
        say: ({ key, value }) => say`${value} is in the component of ${key}.`,
      },
    },
    reduce(key, values, task) {
      task.at('reduce');
      for (let i = 0; i < values.length; i++) {
        const value = values.get(i);
        task.at('test', NONE, value);
        if (backward[value] !== key) continue;
        task.emit(value, key);
        task.count(1);
        task.at('assign', NONE, value);
      }
    },
    tellReduce({ key, values }) {
      if (backward[key] !== key)
        return say`${key} reaches the smaller ${backward[key]}, so no node has both +${key} and −${key}. None is assigned in this pass.`;
      const reached = values.filter((node) => node !== key);
      const back = reached.filter((node) => backward[node] === key);
      if (reached.length === 0) return say`No other node holds +${key}, so ${key} is a component alone.`;
      const reaches = say`${key} reaches ${list(reached)}.`;
      return back.length === 0
        ? say`${reaches} None has a way back, so ${key} stays alone.`
        : say`${reaches} Those with −${key} have a way back, and join it: ${list(back)}.`;
    },
    tellJob({ counts }) {
      const found = forward.filter((label, node) => label === node && backward[node] === node).length;
      return say`Combine found ${counted(found, 'component')}, with ${counted(counts[0], 'node')} whose two labels agree.`;
    },
  });
}

/** What a pass starts from. */
interface Pass {
  arcs: Pairs;
  cut: Pairs;
  /** NONE for the nodes that are left. */
  component: Int32Array;
}

/** An arc stays if its ends are both left and share both labels: no other can lie within a component. */
function nextPass(pass: Pass, assigned: Pairs, forward: Int32Array, backward: Int32Array): Pass {
  const [kept, cut] = [new PairBuffer(), new PairBuffer()];
  for (let i = 0; i < pass.arcs.length; i += 2) {
    const [a, b] = [pass.arcs[i], pass.arcs[i + 1]];
    const stays = forward[a] === forward[b] && backward[a] === backward[b] && forward[a] !== backward[a];
    (stays ? kept : cut).add(a, b);
  }
  return {
    arcs: kept.toPairs(),
    cut: joinPairs(pass.cut, cut.toPairs()),
    component: relabelled(pass.component, assigned),
  };
}

function picturing({ arcs, cut, component }: Pass): (...labels: Int32Array[]) => Picture {
  const gone = Uint8Array.from(component, (found) => Number(found !== NONE));
  return (...labels) => {
    const named = labels.map((of, i) => ({ prefix: i === 0 ? '+' : '−', of }));
    return { edges: arcs, arrows: true, cut, gone, component, labels: named };
  };
}

export const scc: Algorithm = {
  name: 'scc',
  title: 'Strong components',
  idea: 'The least label spreads along the arrows, then against them. Nodes whose two labels agree form a component.',
  about:
    'Reads the graph as directed. +L is the smallest node that reaches a node, and −L the smallest that it reaches; where they agree, the paths run both ways. A smaller node upstream or downstream can hide a component, so passes repeat on what is left.',
  source: 'Lv and Xie, “Enumerate Strongly Connected Components of Large-scale Graph with MapReduce”, 2012',
  example: 'two-passes',
  directed: true,
  switches: [],
  diagnosis: 'It follows the edges’ direction, so it finds strongly connected components.',
  logs: [UPDATED, ASSIGNED],
  loop: {
    pass: 'while nodes are left',
    fresh: '  +L[u], −L[u] ← u',
    forward: '  Forward until Updated = 0',
    backward: '  Backward until Updated = 0',
    combine: '  Combine',
    cut: '  drop assigned, cut arcs',
  },
  input: arcsOf,
  *run(cluster, arcs, { ids }) {
    let next: Pass = { arcs, cut: NO_PAIRS, component: new Int32Array(ids.length).fill(NONE) };
    for (let left = ids.length; left > 0;) {
      const pass = next;
      const { component } = pass;
      const nodes = selfPairs(ids.length, (node) => component[node] === NONE);
      const input = joinPairs(nodes, pass.arcs);
      const fresh = ownLabels(ids.length).map((node) => (component[node] === NONE ? node : NONE));
      const picture = picturing(pass);

      const forward = yield* spreadLabels(cluster, FORWARD, input, fresh, (labels) => picture(labels));
      const backward = yield* spreadLabels(cluster, BACKWARD, input, fresh, (labels) =>
        picture(forward, labels),
      );
      const { output } = yield* cluster.run({
        job: combine(forward, backward),
        input: nodes,
        line: 'combine',
        picture: (emitted) => ({
          ...picture(forward, backward),
          unread: true,
          component: relabelled(component, emitted),
        }),
        closingPicture: (assigned) =>
          assigned.length < nodes.length
            ? picturing(nextPass(pass, assigned, forward, backward))(forward, backward)
            : undefined,
      });

      left -= pairCount(output);
      next = nextPass(pass, output, forward, backward);
      yield* cluster.endIteration({
        line: left > 0 ? 'cut' : 'pass',
        stops: left === 0,
        sentence:
          left > 0
            ? say`${counted(left, 'node')} took a label from another component, so another pass is needed. The assigned nodes leave, and arcs between unlike labels are cut.`
            : say`Every node has its component, so the run stops.`,
      });
    }
    return next.component;
  },
};
