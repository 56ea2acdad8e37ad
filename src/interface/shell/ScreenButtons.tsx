import { Expand, ExternalLink, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { useApp, useFields } from '../common/hooks';
import { Button } from '../common/controls';

function openWhole(): void {
  open(location.href.replace(/&embed=1$/, ''), '_blank', 'noopener');
}

/** The ways out of a screen that has no header. */
export function ScreenButtons(): ReactElement | null {
  const { screen } = useApp();
  const { presenting, embedded } = useFields('presenting', 'embedded');
  if (presenting) return <Button icon={X} label="Stop presenting" onClick={screen.stopPresenting} />;
  if (!embedded) return null;
  return (
    <span className="bar moves">
      {document.fullscreenEnabled && (
        <Button icon={Expand} label="Full screen" onClick={screen.startPresenting} />
      )}
      <Button icon={ExternalLink} label="Open in Starfold" onClick={openWhole} />
    </span>
  );
}
