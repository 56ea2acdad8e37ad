import { Popover } from 'radix-ui';
import type { ReactElement } from 'react';
import { algorithmNamed } from '../../engine/algorithms';
import type { Settings } from '../../engine/algorithms/settings';
import type { IdOrderChoice } from '../../engine/graph/id-order';
import { Segmented, Tick } from '../common/controls';
import { useStore } from '../common/hooks';

interface Props {
  trigger: ReactElement;
  settings: Settings;
  onChange: (changes: Partial<Settings>) => void;
}

const ORDER_NAMES: Record<IdOrderChoice, string> = { auto: 'Auto', numeric: 'Numeric', text: 'Text' };

const SWITCHES = [
  ['dedup', 'Dedup', 'Remove duplicate pairs, in a second job of each iteration.'],
  ['asGiven', 'Edges as given', 'Keep repeats, both directions and self-loops, as most student jobs do.'],
] as const;

/** It starts open, since it is loaded when its button is first pressed. */
export default function OptionsPopover({ trigger, settings, onChange }: Props): ReactElement {
  const usualOrder = useStore((state) => state.graph?.idOrder);
  const { switches } = algorithmNamed(settings.algorithm);
  return (
    <Popover.Root defaultOpen>
      <Popover.Trigger asChild>{trigger}</Popover.Trigger>
      <Popover.Content
        className="popup card options"
        aria-label="Options"
        align="start"
        sideOffset={4}
        collisionPadding={8}
      >
        <div className="field">
          <span>Id order</span>
          <Segmented
            label="Id order"
            names={ORDER_NAMES}
            value={settings.idOrder}
            onChange={(idOrder) => onChange({ idOrder })}
          />
          <small>
            It decides which id is smallest: as text, 10 comes before 9. On this graph Auto is {usualOrder}.
          </small>
        </div>
        {SWITCHES.filter(([name]) => switches.includes(name)).map(([name, label, hint]) => (
          <Tick
            key={name}
            {...{ label, hint }}
            checked={settings[name]}
            onChange={(isOn) => onChange({ [name]: isOn })}
          />
        ))}
      </Popover.Content>
    </Popover.Root>
  );
}
