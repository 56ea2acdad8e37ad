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
import { followTheme } from './interface/shell/preferences';
import { followPresenting } from './interface/shell/full-screen';
import { listenToKeys } from './interface/shell/keys';
import { keepFocus } from './interface/shell/focus';

const app = createApp(browserWorld());
followTheme();
followPresenting(app);
listenToKeys(app);
keepFocus();
void app.start();
workOffline(app.notices.announceRelease);

createRoot(document.getElementById('app') as HTMLElement).render(
  <StrictMode>
    <AppContext value={app}>
      <Page />
    </AppContext>
  </StrictMode>,
);
