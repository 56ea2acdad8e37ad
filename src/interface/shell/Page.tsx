import { lazy, Suspense, useLayoutEffect, type ComponentType, type ReactElement } from 'react';
import type { DialogName } from '../../state/store/state';
import { pictureOf } from '../../state/store/subject';
import { useApp, useFields, useStore } from '../common/hooks';
import type { View } from '../../state/saved/session';
import { Header } from '../header/Header';
import { StepView } from '../step/StepView';
import { ScreenButtons } from './ScreenButtons';
import { DropZone } from './DropZone';
import { Guard, Messages } from './Messages';
import './shell.css';

const VIEWS: Record<View, ComponentType> = {
  step: StepView,
  compare: lazy(() => import('../compare/CompareView')),
  results: lazy(() => import('../results/ResultsView')),
  check: lazy(() => import('../program/ProgramView')),
};

const help = (): Promise<typeof import('../dialogs/help')> => import('../dialogs/help');

const DIALOGS: Record<DialogName, ComponentType> = {
  about: lazy(async () => ({ default: (await help()).AboutDialog })),
  figure: lazy(() => import('../export/FigureDialog')),
  generate: lazy(() => import('../dialogs/GenerateDialog')),
  glossary: lazy(async () => ({ default: (await help()).GlossaryDialog })),
  kind: lazy(() => import('../work/KindDialog')),
  readAs: lazy(() => import('../reading/ReadAsDialog')),
  share: lazy(() => import('../dialogs/ShareDialog')),
  shortcuts: lazy(async () => ({ default: (await help()).ShortcutsDialog })),
  spark: lazy(() => import('../dialogs/SparkDialog')),
  work: lazy(() => import('../work/WorkDialog')),
  worksheet: lazy(() => import('../dialogs/WorksheetDialog')),
};

const TourBar = lazy(() => import('../tour/TourBar'));

export function Page(): ReactElement {
  const { screen } = useApp();
  const { view, tour } = useFields('view', 'tour');
  const hasControls = useStore(pictureOf);
  const mode = useStore((state) => (state.presenting ? 'presenting' : state.embedded ? 'embedded' : 'full'));
  const isOpen = useStore((state) => state.graph !== undefined);
  const dialog = useStore((state) => state.dialog?.name);
  const isBlank = useStore(({ presenting, blank }) => presenting && blank);
  const [Shown, ShownDialog] = [VIEWS[view], dialog && DIALOGS[dialog]];
  // A narrow page scrolls, and a button far down one view can open another.
  useLayoutEffect(() => {
    scrollTo(0, 0);
  }, [view]);
  return (
    <div className={`column app ${mode}${tour ? ' touring' : ''}`}>
      <Guard>{mode === 'full' && <Header />}</Guard>
      <main className="column panels fill">
        {mode !== 'full' && <h1 className="unseen">Starfold</h1>}
        <Messages />
        <Guard key={view}>
          <Suspense>{isOpen && <Shown />}</Suspense>
        </Guard>
        {mode !== 'full' && !hasControls && (
          <div className="push screen-buttons">
            <ScreenButtons />
          </div>
        )}
        <Guard>
          <Suspense>{tour && <TourBar {...tour} />}</Suspense>
        </Guard>
        <Guard key={dialog}>
          <Suspense>{isOpen && ShownDialog && <ShownDialog />}</Suspense>
        </Guard>
      </main>
      <DropZone />
      {isBlank && <div className="blackout" onClick={() => screen.setBlank(false)} />}
    </div>
  );
}
