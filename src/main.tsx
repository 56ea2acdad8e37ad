import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import './ui/shell/theme.css';
import './ui/common/controls.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { workOffline } from './browser/releases';
import { browserWorld } from './browser/world';
import { createApp } from './store/app';
import { AppContext } from './ui/common/use-app';
import { Page } from './ui/shell/Page';
import { ThemeProvider } from './ui/shell/theme';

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
