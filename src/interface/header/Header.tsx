import { CircleHelp, Compass, Pencil, Presentation, Share2 } from 'lucide-react';
import { lazy, Suspense, type ReactElement } from 'react';
import type { View } from '../../state/saved/session';
import { subjectOf } from '../../state/store/subject';
import { Button, FileButton, Segmented } from '../common/controls';
import { useApp, useFields, useStore } from '../common/hooks';
import { Menu, MenuItem, MenuRule, Picker } from '../common/Menu';
import { useChooseTheme, useTheme } from '../shell/theme';
import { counted } from '../../engine/common/wording';
import { EXAMPLES } from '../../engine/graph/examples';
import { ExportMenu } from './ExportMenu';
import { SettingsPicker } from './SettingsPicker';
import './header.css';

function Graphs(): ReactElement {
  const { editor, screen, sources } = useApp();
  const source = useStore((state) => state.graph?.source);
  const kept = useStore((state) => state.work.length);
  return (
    <>
      <MenuItem
        name="Your work…"
        hint={kept > 0 ? `${counted(kept, 'item')} kept in this browser` : undefined}
        onSelect={() => screen.openDialog('work')}
      />
      <MenuRule />
      {EXAMPLES.map(({ id, title, watch }) => (
        <MenuItem
          key={id}
          name={title}
          hint={watch}
          chosen={source !== undefined && 'example' in source && source.example === id}
          onSelect={() => void sources.open({ example: id })}
        />
      ))}
      <MenuRule />
      <MenuItem name="New graph: type, paste or draw" onSelect={editor.newGraph} />
      <MenuItem name="Generate…" onSelect={() => screen.openDialog('generate')} />
    </>
  );
}

function GraphMenu(): ReactElement {
  const name = useStore((state) => state.graph?.name ?? '');

  return (
    <Picker label="Examples" text={name}>
      <Graphs />
    </Picker>
  );
}

function HelpMenu(): ReactElement {
  const { screen, tour } = useApp();
  const isDark = useTheme() === 'dark';
  const chooseTheme = useChooseTheme();
  return (
    <Menu trigger={<Button icon={CircleHelp} label="Help" />} align="end">
      <MenuItem
        name="Take the tour"
        hint="CCF from the start, in three minutes"
        onSelect={() => void tour.goTo()}
      />
      <MenuItem name="Glossary" onSelect={() => screen.openDialog('glossary')} />
      <MenuItem name="Keyboard shortcuts" onSelect={() => screen.openDialog('shortcuts')} />
      <MenuRule />
      <MenuItem
        name={isDark ? 'Light theme' : 'Dark theme'}
        onSelect={() => chooseTheme(isDark ? 'light' : 'dark')}
      />
    </Menu>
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
      <div className="header-group graph-group">
        <GraphMenu />
        <FileButton label="Open file" className="optional-text" />
        <Button
          look="plain"
          className="optional-text"
          icon={Pencil}
          text="Edit"
          disabled={!hasGraph}
          aria-pressed={kind === 'editor'}
          onClick={editor.toggle}
        />
      </div>
      <div className="header-group settings-group">
        {kind !== 'compare' && kind !== 'report' && (
          <SettingsPicker name="Algorithm" settings={settings} wanted={wanted} onChange={runs.change} />
        )}
      </div>
      <nav className="push" aria-label="Views">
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
      <div className="header-group action-group">
        {leftAt && (
          <Button
            className="optional-text"
            icon={Compass}
            text="Tour"
            aria-label="Back to the tour"
            onClick={() => void tour.goTo(leftAt)}
          />
        )}
        <Button
          look="plain"
          className="optional-text"
          icon={Share2}
          text="Share"
          onClick={() => screen.openDialog('share')}
        />
        <ExportMenu />
        <Button
          look="plain"
          className="optional-text"
          icon={Presentation}
          text="Present"
          onClick={screen.startPresenting}
        />
        <HelpMenu />
      </div>
    </header>
  );
}
