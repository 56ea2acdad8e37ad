import { Keyboard, Moon, Pencil, Presentation, Share2, Sun } from 'lucide-react';
import type { ReactElement } from 'react';
import type { View } from '../../saved/session';
import { Button } from '../common/Button';
import { FileButton } from '../common/FileButton';
import { Segmented } from '../common/Segmented';
import { useApp, useStore } from '../common/use-app';
import { useChooseTheme, useTheme } from '../shell/theme';
import { ExportMenu } from './ExportMenu';
import { GraphMenu } from './GraphMenu';
import { SettingsPicker } from './SettingsPicker';
import './header.css';

const VIEW_NAMES: Record<View, string> = {
  step: 'Step',
  compare: 'Compare',
  results: 'Results',
  check: 'Check',
};

export function Header(): ReactElement {
  const { editor, program, runs, screen } = useApp();
  const settings = useStore((state) => state.settings);
  const wanted = useStore((state) => state.starting?.settings);
  const view = useStore((state) => state.view);
  const isEditing = useStore((state) => state.editor !== undefined && state.view === 'step');
  const hasGraph = useStore((state) => state.graph !== undefined);
  const setTheme = useChooseTheme();
  const isDark = useTheme() === 'dark';
  return (
    <header className="header">
      <h1>
        <img src="icon.svg" alt="" />
        <span>Starfold</span>
      </h1>
      <div className="header-group graph-group">
        <GraphMenu />
        <FileButton label="Open file" className="optional-text" onFiles={program.openFiles} />
        <Button
          className="optional-text"
          icon={Pencil}
          disabled={!hasGraph}
          aria-pressed={isEditing}
          onClick={editor.toggle}
        >
          <span>Edit</span>
        </Button>
      </div>
      <div className="header-group settings-group">
        <SettingsPicker name="Algorithm" settings={settings} wanted={wanted} onChange={runs.change} />
      </div>
      <nav className="push" aria-label="Views">
        <Segmented label="View" names={VIEW_NAMES} value={view} onChange={screen.showView} />
      </nav>
      <div className="header-group action-group">
        <Button className="optional-text" icon={Share2} onClick={() => screen.openDialog('share')}>
          <span>Share</span>
        </Button>
        <ExportMenu />
        <Button className="optional-text" icon={Presentation} onClick={() => screen.startPresenting()}>
          <span>Present</span>
        </Button>
        <Button
          icon={isDark ? Sun : Moon}
          label={isDark ? 'Light theme' : 'Dark theme'}
          onClick={() => setTheme(isDark ? 'light' : 'dark')}
        />
        <Button
          className="keys-button"
          icon={Keyboard}
          label="Keys"
          onClick={() => screen.openDialog('keys')}
        />
      </div>
    </header>
  );
}
