import { Check } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import type { State } from '../../state/store/state';
import { useStore } from './hooks';

export interface Choice {
  name: string;
  hint?: string;
  /** Given for one of a set of choices. */
  chosen?: boolean;
  disabled?: boolean;
  onSelect: () => void;
}

export interface MenuProps {
  trigger: ReactElement<ComponentProps<'button'>>;
  align?: 'start' | 'end';
  /** The groups of choices, with a rule between them. It is asked only while the menu is open. */
  choices: (state: State) => Choice[][];
  /** What stands above the choices. */
  children?: ReactNode;
}

function Item({ name, hint, chosen, ...rest }: Choice): ReactElement {
  const radio = chosen === undefined ? {} : { role: 'menuitemradio', 'aria-checked': chosen };
  return (
    <DropdownMenu.Item className="menu-item" textValue={name} {...radio} {...rest}>
      <span>{name}</span>
      {chosen && <Check aria-hidden />}
      {hint && <small>{hint}</small>}
    </DropdownMenu.Item>
  );
}

function Groups({ choices }: Pick<MenuProps, 'choices'>): ReactNode {
  const groups = choices(useStore((state) => state)).filter((group) => group.length > 0);
  return groups.map((group, place) => [
    place > 0 && <DropdownMenu.Separator key="rule" className="menu-rule" />,
    group.map((choice, at) => <Item key={at} {...choice} />),
  ]);
}

/** Menus open inside the header or the footer, so that a screen reader finds them in a landmark. */
export default function OpenMenu({ trigger, align = 'start', choices, children }: MenuProps): ReactElement {
  return (
    <DropdownMenu.Root modal={false} defaultOpen>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Content
        className="popup menu"
        align={align}
        sideOffset={4}
        collisionPadding={8}
        tabIndex={0}
      >
        {children}
        <Groups choices={choices} />
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}
