import { ScanSearch } from 'lucide-react';
import type { ReactElement } from 'react';
import { formatNumber } from '../../common/wording';
import type { LensInfo } from '../../steps/scene-types';
import { useStore } from '../../store/state';
import { setFocus } from '../../store/stepping';

export function LensNote({ lens }: { lens?: LensInfo }): ReactElement | null {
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
        <button type="button" className="link" onClick={() => setFocus()}>
          Clear
        </button>
      )}
    </p>
  );
}
