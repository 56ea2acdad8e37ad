import { setState } from '../../store/state';

export function startPresenting(): void {
  setState({ presenting: true, view: 'step', editor: undefined });
  // Where full screen is refused or missing, as on an iPhone, the view still fills the window.
  document.documentElement.requestFullscreen?.().catch(() => {});
}

export function stopPresenting(): void {
  setState({ presenting: false });
  if (document.fullscreenElement) void document.exitFullscreen();
}

document.addEventListener('fullscreenchange', () => {
  if (!document.fullscreenElement) setState({ presenting: false });
});
