import {
  createContext,
  useCallback,
  useContext,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type DependencyList,
  type RefObject,
} from 'react';
import { useStore as useZustand } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { App } from '../../state/store/app';
import type { State } from '../../state/store/state';
import { isAbort } from '../../engine/common/abort';

export const AppContext = createContext<App | undefined>(undefined);

/** The owners, whose methods are all that the interface may do. They never change. */
export function useApp(): App {
  return useContext(AppContext) as App;
}

export function useStore<Part>(select: (state: State) => Part): Part {
  return useZustand(useApp().state, select);
}

/** Some fields of the state. The component renders again only when one of them changes. */
export function useFields<Field extends keyof State>(...fields: Field[]): Pick<State, Field> {
  const pick = (state: State): object => Object.fromEntries(fields.map((field) => [field, state[field]]));
  return useStore(useShallow(pick)) as Pick<State, Field>;
}

export interface Answer<Value> {
  /** The latest answer, which while `waiting` is that to an earlier question. */
  value?: Value;
  fault?: string;
  waiting: boolean;
}

/** Returns nothing when there is nothing to ask. `signal` aborts once the answer is no longer wanted. */
type Ask<Value> = (signal: AbortSignal) => Promise<Value> | undefined;

/** Asks whenever one of `deps` changes. A late answer is dropped. */
export function useAnswer<Value>(question: Ask<Value>, deps: DependencyList): Answer<Value> {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The linter checks each caller's list instead.
  const ask = useCallback(question, deps);
  const { notices } = useApp();
  const [latest, setLatest] = useState<{ to?: Ask<Value>; value?: Value; fault?: string }>({});
  useEffect(() => {
    const asking = new AbortController();
    const { signal } = asking;
    Promise.resolve(ask(signal)).then(
      (value) => signal.aborted || setLatest({ to: ask, value }),
      async (error) => {
        if (isAbort(error)) return;
        const { text } = await notices.explain(error);
        if (!signal.aborted) setLatest({ to: ask, fault: text });
      },
    );
    return () => asking.abort();
  }, [ask, notices]);
  return { value: latest.value, fault: latest.fault, waiting: latest.to !== ask };
}

export function useSize<Box extends Element>(): [RefObject<Box | null>, { width: number; height: number }] {
  const box = useRef<Box>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: contentRect.width, height: contentRect.height }),
    );
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  return [box, size];
}
