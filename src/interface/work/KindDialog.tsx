import {
  ChartColumn,
  FileCode,
  FileOutput,
  Link,
  ScrollText,
  Users,
  Waypoints,
  type LucideIcon,
} from 'lucide-react';
import type { ReactElement } from 'react';
import type { Brought } from '../../state/store/file-kinds';
import { shorten } from '../../engine/common/wording';
import { Button } from '../common/controls';
import { Dialog } from '../common/Dialog';
import { useStore } from '../common/hooks';

export const KIND_NAMES: Record<Brought, { text: string; icon: LucideIcon }> = {
  graph: { text: 'Graph', icon: Waypoints },
  program: { text: 'Program', icon: FileCode },
  log: { text: 'Log', icon: ScrollText },
  outputs: { text: 'Saved output', icon: FileOutput },
  report: { text: 'Report', icon: ChartColumn },
  class: { text: 'Class', icon: Users },
  session: { text: 'Session', icon: Link },
};

export default function KindDialog(): ReactElement | undefined {
  const asked = useStore((state) => state.asked);
  return (
    asked && (
      <Dialog title="What is this?">
        <p>{`Starfold cannot tell what ${shorten(asked.name, 60)} holds. Open it as:`}</p>
        <div className="row">
          {asked.kinds.map((kind) => (
            <Button key={kind} {...KIND_NAMES[kind]} onClick={() => asked.answer(kind)} />
          ))}
        </div>
      </Dialog>
    )
  );
}
