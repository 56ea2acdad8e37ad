import { Keyboard, Moon, Pencil, Presentation, Share2, Sun } from 'lucide-react';
import type { ReactElement } from 'react';
import type { View } from '../../saved/session';
import { toggleEditor } from '../../store/editing';
import { runWith, showView } from '../../store/running';
import { useStore } from '../../store/state';
import { Button } from '../common/Button';
import { openDialog } from '../common/dialog-state';
import { FileButton } from '../common/FileButton';
import { Segmented } from '../common/Segmented';
import { openFiles } from '../shell/open-files';
import { startPresenting } from '../shell/presenting';
import { setTheme, useTheme } from '../shell/theme';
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
  const settings = useStore((state) => state.settings);
  const view = useStore((state) => state.view);
  const isEditing = useStore((state) => state.editor !== undefined && state.view === 'step');
  const hasGraph = useStore((state) => state.graph !== undefined);
  const isDark = useTheme() === 'dark';
  return (
    <header className="header">
      <h1>
        <img src="icon.svg" alt="" />
        <span>Starfold</span>
      </h1>
      <div className="header-group graph-group">
        <GraphMenu />
        <FileButton label="Open file" className="optional-text" onFiles={openFiles} />
        <Button
          className="optional-text"
          icon={Pencil}
          disabled={!hasGraph}
          aria-pressed={isEditing}
          onClick={toggleEditor}
        >
          <span>Edit</span>
        </Button>
      </div>
      <div className="header-group settings-group">
        <SettingsPicker name="Algorithm" settings={settings} onChange={(next) => void runWith(next)} />
      </div>
      <nav className="push" aria-label="Views">
        <Segmented label="View" names={VIEW_NAMES} value={view} onChange={showView} />
      </nav>
      <div className="header-group action-group">
        <Button className="optional-text" icon={Share2} onClick={() => openDialog('share')}>
          <span>Share</span>
        </Button>
        <ExportMenu />
        <Button className="optional-text" icon={Presentation} onClick={startPresenting}>
          <span>Present</span>
        </Button>
        <Button
          icon={isDark ? Sun : Moon}
          label={isDark ? 'Light theme' : 'Dark theme'}
          onClick={() => setTheme(isDark ? 'light' : 'dark')}
        />
        <Button className="keys-button" icon={Keyboard} label="Keys" onClick={() => openDialog('keys')} />
      </div>
    </header>
  );
}
