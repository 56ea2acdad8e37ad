import type { ReactElement } from 'react';
import { shorten } from '../../engine/common/wording';
import { Button } from '../common/controls';
import { Dialog } from '../common/Dialog';
import { useStore } from '../common/hooks';
import { KIND_NAMES } from './kinds';

export default function KindDialog(): ReactElement | undefined {
  const asked = useStore((state) => state.asked);
  return (
    asked && (
      <Dialog title="What is this?">
        <p>{`Starfold cannot tell what ${shorten(asked.name, 60)} holds. Open it as:`}</p>
        <div className="row">
          {asked.kinds.map((kind) => (
            <Button
              key={kind}
              icon={KIND_NAMES[kind].icon}
              text={KIND_NAMES[kind].name}
              onClick={() => asked.answer(kind)}
            />
          ))}
        </div>
      </Dialog>
    )
  );
}
