import { ChevronDown, SlidersHorizontal } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactElement } from 'react';
import { ALGORITHMS, algorithmNamed } from '../../algorithms';
import { describeSettings, type Settings } from '../../algorithms/settings';
import type { IdOrderChoice } from '../../graph/id-order';
import { useStore } from '../../store/state';
import { Button } from '../common/Button';
import { Tick } from '../common/Field';
import { Menu, MenuItem } from '../common/Menu';
import { Segmented } from '../common/Segmented';

interface Props {
  /** What the picker chooses, for a screen reader. */
  name: string;
  settings: Settings;
  onChange: (settings: Settings) => void;
}

const ORDER_NAMES: Record<IdOrderChoice, string> = { auto: 'Auto', numeric: 'Numeric', text: 'Text' };

function Options({ settings, onChange }: Omit<Props, 'name'>): ReactElement {
  const usualOrder = useStore((state) => state.graph?.idOrder);
  const { switches } = algorithmNamed(settings.algorithm);
  return (
    <>
      <div className="field">
        <span>Id order</span>
        <div>
          <Segmented
            label="Id order"
            names={ORDER_NAMES}
            value={settings.idOrder}
            onChange={(idOrder) => onChange({ ...settings, idOrder })}
          />
        </div>
        <small>
          It decides which id is smallest: as text, 10 comes before 9. On this graph Auto is {usualOrder}.
        </small>
      </div>
      {switches.includes('dedup') && (
        <Tick
          label="Remove duplicates"
          hint="The second job of each iteration."
          checked={settings.dedup}
          onChange={(dedup) => onChange({ ...settings, dedup })}
        />
      )}
      {switches.includes('asGiven') && (
        <Tick
          label="Edges as given"
          hint="Keep repeats, both directions and self-loops, as most student jobs do."
          checked={settings.asGiven}
          onChange={(asGiven) => onChange({ ...settings, asGiven })}
        />
      )}
    </>
  );
}

export function SettingsPicker({ name, settings, onChange }: Props): ReactElement {
  const { title } = algorithmNamed(settings.algorithm);
  const described = describeSettings(settings);
  const trigger = (
    <Button look="outlined" className="picker" aria-label={`${name}: ${title}`}>
      <span className="clip">{title}</span>
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <>
      <Menu trigger={trigger}>
        {ALGORITHMS.map((algorithm) => (
          <MenuItem
            key={algorithm.name}
            name={algorithm.title}
            hint={algorithm.idea}
            chosen={algorithm.name === settings.algorithm}
            onSelect={() => onChange({ ...settings, algorithm: algorithm.name })}
          />
        ))}
      </Menu>
      <Popover.Root>
        <Popover.Trigger asChild>
          <Button
            className={described === title ? 'optional-text' : 'optional-text changed'}
            icon={SlidersHorizontal}
            title={described}
          >
            <span>Options</span>
          </Button>
        </Popover.Trigger>
        <Popover.Content
          className="popup card options"
          aria-label="Options"
          align="start"
          sideOffset={4}
          collisionPadding={8}
        >
          <Options settings={settings} onChange={onChange} />
        </Popover.Content>
      </Popover.Root>
    </>
  );
}
