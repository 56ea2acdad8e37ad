import { registerSW } from 'virtual:pwa-register';
import { showInfo } from '../../store/notices';

/** A new release waits for the user's word, so that it never reloads the page in mid-lecture. */
export function workOffline(): void {
  const update = registerSW({
    onNeedRefresh: () =>
      showInfo('A new release of Starfold is ready. Your draft is kept.', {
        label: 'Reload',
        run: () => void update(),
      }),
  });
}
