import { describeSettings } from '../algorithms/settings';
import {
  FIRST_SESSION,
  type FileSource,
  type PictureKind,
  type TextSource,
  type View,
} from '../saved/session';
import type { DialogName, Store } from './state';

/** Which view, picture and dialog are shown. */
export class Screen {
  constructor(private readonly store: Store) {}

  showView = (view: View): void => {
    const { settings, rival } = this.store.getState();
    const isOwnRival = view === 'compare' && describeSettings(settings) === describeSettings(rival);
    const other = [FIRST_SESSION.rival, FIRST_SESSION.settings].find(
      ({ algorithm }) => algorithm !== settings.algorithm,
    );
    this.store.setState({ view, playing: false, report: undefined, ...(isOwnRival && { rival: other }) });
  };

  showPicture = (picture: PictureKind): void => this.store.setState({ picture });

  setMachines = (machines: number): void => this.store.setState({ machines });

  /** Presents the comparison if that is on the screen, and otherwise the steps. */
  startPresenting(): void {
    this.store.setState(({ view }) => ({
      presenting: true,
      view: view === 'compare' ? view : 'step',
      editor: undefined,
    }));
  }

  stopPresenting = (): void => this.store.setState({ presenting: false });

  openDialog(name: DialogName, refused?: TextSource | FileSource): void {
    this.store.setState({ dialog: { name, refused } });
  }

  closeDialog = (): void => this.store.setState({ dialog: undefined });
}
