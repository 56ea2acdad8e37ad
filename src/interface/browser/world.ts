import { clear, createStore, getMany, keys, promisifyRequest } from 'idb-keyval';
import type { AddressBar, Notes, Shelf, World } from '../../state/store/world';
import { startWorker } from '../../worker/start-worker';
import { hasNewRelease, reloadIntoNewRelease } from './releases';

/** Where storage is blocked, even naming it throws. */
export function notesIn(storage: () => Storage): Notes {
  const attempt = <Result>(action: (found: Storage) => Result): Result | undefined => {
    try {
      return action(storage());
    } catch {
      return undefined;
    }
  };
  return {
    get: (key) => attempt((found) => found.getItem(key)) ?? undefined,
    set: (key, text) =>
      attempt((found) => (text === undefined ? found.removeItem(key) : found.setItem(key, text))),
  };
}

function indexedShelf(): Shelf {
  const store = createStore('starfold', 'work');
  return {
    keys: async () => keys<string>(store),
    get: async (wanted) => getMany(wanted, store),
    clear: async () => clear(store),
    change: async (key, change) =>
      store('readwrite', async (work) => {
        const done = promisifyRequest(work.transaction);
        const read = work.get(key);
        read.onsuccess = () => {
          for (const [changed, value] of Object.entries(change(read.result))) {
            if (value === undefined) work.delete(changed);
            else work.put(value, changed);
          }
          // A reload would otherwise abort a transaction that is only waiting for more requests.
          work.transaction.commit();
        };
        await done;
      }),
  };
}

function addressBar(): AddressBar {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return {
    read: () => ({ hash: location.hash, entry: history.state ?? undefined }),
    write: (how, hash, entry) =>
      history[`${how}State`](entry, '', location.pathname + location.search + hash),
    onMove: (listener) => addEventListener('popstate', listener),
    wasReloaded: navigation?.type === 'reload',
  };
}

export function browserWorld(): World {
  return {
    connect: startWorker,
    python: async () => (await import('./sandbox')).sandboxedPython(),
    history: addressBar(),
    shelf: indexedShelf(),
    tabNotes: notesIn(() => sessionStorage),
    browserNotes: notesIn(() => localStorage),
    hasNewRelease,
    reload: () => void reloadIntoNewRelease(),
  };
}
