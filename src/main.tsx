import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import './ui/shell/theme.css';
import './ui/common/controls.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { followAddress } from './store/address';
import { keepDraftSaved } from './store/drafts';
import { App } from './ui/shell/App';
import { workOffline } from './ui/shell/offline';

keepDraftSaved();
followAddress();
workOffline();

createRoot(document.getElementById('app') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
