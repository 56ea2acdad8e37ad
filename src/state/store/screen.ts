import { describeSettings } from '../../engine/algorithms/settings';
import {
  FIRST_SESSION,
  type Charts,
  type FileSource,
  type PictureKind,
  type Tab,
  type TextSource,
  type View,
} from '../saved/session';
import type { DialogName, State, Store } from './state';

/** Which view, picture and dialog are shown. */
export class Screen {
  constructor(private readonly store: Store) {}

  showView = (view: View): void => {
    const { settings, rival } = this.store.getState();
    const isOwnRival = view === 'compare' && describeSettings(settings) === describeSettings(rival);
    const other = [FIRST_SESSION.rival, FIRST_SESSION.settings].find(
      ({ algorithm }) => algorithm !== settings.algorithm,
    );
    this.store.setState({
      view,
      playing: false,
      report: undefined,
      awaited: undefined,
      arranged: undefined,
      ...(isOwnRival && { rival: other }),
    });
  };

  showTab = (tab: Tab): void => this.store.setState({ tab, awaited: undefined });

  showReport(report: State['report']): void {
    this.store.setState({ report, view: 'results', playing: false, awaited: undefined, notice: undefined });
  }

  changeCharts = (changes: Partial<Charts>): void =>
    this.store.setState(({ charts }) => ({ charts: { ...charts, ...changes } }));

  /** Unfolds a part of Results. That is in the state, so that a link or a reload shows the same parts. */
  unfold(id: string, isOpen: boolean): void {
    const { opened } = this.store.getState().charts;
    if (opened.includes(id) !== isOpen)
      this.changeCharts({ opened: isOpen ? [...opened, id] : opened.filter((other) => other !== id) });
  }

  writeTask = (task: string): void => this.store.setState({ task });

  leaveExercise = (): void => this.store.setState({ exercise: undefined });

  showPicture = (picture: PictureKind): void => this.store.setState({ picture });

  setMachines = (machines: number): void => this.store.setState({ machines });

  startPresenting = (): void => this.store.setState({ presenting: true, blank: false });

  setBlank = (blank: boolean): void => this.store.setState({ blank });

  stopPresenting = (): void => this.store.setState({ presenting: false });

  openDialog(name: DialogName, refused?: TextSource | FileSource): void {
    this.store.setState({ dialog: { name, refused } });
  }

  closeDialog = (): void => {
    this.store.getState().asked?.answer(undefined);
    this.store.setState({ dialog: undefined });
  };
}
