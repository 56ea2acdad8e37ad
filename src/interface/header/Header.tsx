import { CircleHelp, Compass, Pencil, Presentation, Share2 } from 'lucide-react';
import { lazy, Suspense, type ReactElement } from 'react';
import { isSameSource, type View } from '../../state/saved/session';
import { subjectOf } from '../../state/store/subject';
import { Button, FileButton, Segmented } from '../common/controls';
import { useApp, useFields, useStore } from '../common/hooks';
import { Menu, Picker, type Choice } from '../common/Menu';
import { switchTheme, useTheme } from '../shell/preferences';
import { counted } from '../../engine/common/wording';
import { EXAMPLES } from '../../engine/graph/examples';
import { ExportMenu } from './ExportMenu';
import { SettingsPicker } from './SettingsPicker';
import type { State } from '../../state/store/state';
import './header.css';

function GraphMenu(): ReactElement {
  const { editor, screen, sources } = useApp();
  const name = useStore((state) => state.graph?.name ?? '');
  const choices = ({ graph, work }: State): Choice[][] => {
    const kept = work.length > 0 ? `${counted(work.length, 'item')} kept in this browser` : undefined;
    return [
      [{ name: 'Your work…', hint: kept, onSelect: () => screen.openDialog('work') }],
      EXAMPLES.map(({ id, title, watch }) => ({
        name: title,
        hint: watch,
        chosen: isSameSource(graph?.source, { example: id }),
        onSelect: () => void sources.open({ example: id }),
      })),
      [
        { name: 'New graph: type, paste or draw', onSelect: editor.newGraph },
        { name: 'Generate…', onSelect: () => screen.openDialog('generate') },
      ],
    ];
  };
  return <Picker label="Examples" text={name} choices={choices} />;
}

function HelpMenu(): ReactElement {
  const { screen, tour } = useApp();
  const help = [
    { name: 'Take the tour', hint: 'CCF from the start, in three minutes', onSelect: () => void tour.goTo() },
    { name: 'Glossary', onSelect: () => screen.openDialog('glossary') },
    { name: 'Keyboard shortcuts', onSelect: () => screen.openDialog('shortcuts') },
  ];
  const theme = { name: useTheme() === 'dark' ? 'Light theme' : 'Dark theme', onSelect: switchTheme };
  return (
    <Menu trigger={<Button icon={CircleHelp} label="Help" />} align="end" choices={() => [help, [theme]]} />
  );
}

const TourHeader = lazy(() => import('../tour/TourHeader'));

const VIEW_NAMES: Record<View, string> = {
  step: 'Step',
  compare: 'Compare',
  results: 'Results',
  check: 'My job',
};

function Choices(): ReactElement {
  const { editor, runs, screen } = useApp();
  const { settings, view } = useFields('settings', 'view');
  const wanted = useStore((state) => state.starting?.settings);
  const kind = useStore((state) => subjectOf(state).kind);
  const hasGraph = useStore((state) => state.graph !== undefined);
  return (
    <>
      <div className="bar header-group graph-group">
        <GraphMenu />
        <FileButton label="Open file" className="tool" />
        <Button
          look="tool"
          icon={Pencil}
          text="Edit"
          disabled={!hasGraph}
          aria-pressed={kind === 'editor'}
          onClick={editor.toggle}
        />
      </div>
      <div className="bar header-group settings-group">
        {kind !== 'compare' && kind !== 'report' && (
          <SettingsPicker name="Algorithm" settings={settings} wanted={wanted} onChange={runs.change} />
        )}
      </div>
      <nav className="bar push" aria-label="Views">
        <Segmented label="View" names={VIEW_NAMES} value={view} onChange={screen.showView} />
      </nav>
    </>
  );
}

export function Header(): ReactElement {
  const { screen, tour } = useApp();
  const { tour: touring, tourLeftAt: leftAt } = useFields('tour', 'tourLeftAt');
  return (
    <header className="bar header">
      <h1 className="bar">
        <img src="icon.svg" alt="" />
        <span>Starfold</span>
      </h1>
      <Suspense>{touring ? <TourHeader {...touring} /> : <Choices />}</Suspense>
      <div className="bar header-group action-group">
        {leftAt && (
          <Button
            className="tool"
            icon={Compass}
            text="Tour"
            aria-label="Back to the tour"
            onClick={() => void tour.goTo(leftAt)}
          />
        )}
        <Button look="tool" icon={Share2} text="Share" onClick={() => screen.openDialog('share')} />
        <ExportMenu />
        <Button look="tool" icon={Presentation} text="Present" onClick={screen.startPresenting} />
        <HelpMenu />
      </div>
    </header>
  );
}
