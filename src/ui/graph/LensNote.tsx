import { ScanSearch } from 'lucide-react';
import type { ReactElement } from 'react';
import { formatNumber } from '../../common/wording';
import type { LensInfo } from '../../steps/scene-types';
import { useApp, useStore } from '../common/use-app';

export function LensNote({ lens }: { lens?: LensInfo }): ReactElement | null {
  const { stepping } = useApp();
  const isFocused = useStore((state) => state.focus !== undefined);
  if (!lens) return null;
  return (
    <p className="pill-note">
      <ScanSearch aria-hidden />
      <span>
        Showing {formatNumber(lens.nodes)} of {formatNumber(lens.allNodes)} nodes: {lens.about}
        {lens.thinned && ', with some of their pairs'}
      </span>
      {isFocused && (
        <button type="button" className="link" onClick={() => stepping.setFocus()}>
          Clear
        </button>
      )}
    </p>
  );
}
