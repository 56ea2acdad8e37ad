import { useApp, useStore } from '../common/hooks';

/** Whether a part of Results is unfolded. It is in the store, so that a link or a reload shows the same parts. */
export function useOpened(id: string): [boolean, (isOpen: boolean) => void] {
  const { state, screen } = useApp();
  const set = (isOpen: boolean): void => {
    const { opened } = state.getState().charts;
    if (opened.includes(id) !== isOpen)
      screen.changeCharts({ opened: isOpen ? [...opened, id] : opened.filter((other) => other !== id) });
  };
  return [useStore(({ charts }) => charts.opened.includes(id)), set];
}
