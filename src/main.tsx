import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import './interface/shell/theme.css';
import './interface/common/layout.css';
import './interface/common/controls.css';
import './interface/common/tables.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { workOffline } from './interface/browser/releases';
import { browserWorld } from './interface/browser/world';
import { createApp } from './state/store/app';
import { AppContext } from './interface/common/hooks';
import { Page } from './interface/shell/Page';
import { ThemeProvider } from './interface/shell/theme';

const app = createApp(browserWorld());
void app.start();
workOffline(app.notices.announceRelease);

createRoot(document.getElementById('app') as HTMLElement).render(
  <StrictMode>
    <AppContext value={app}>
      <ThemeProvider>
        <Page />
      </ThemeProvider>
    </AppContext>
  </StrictMode>,
);
