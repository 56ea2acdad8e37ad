import {
  cloneElement,
  createContext,
  lazy,
  Suspense,
  useContext,
  useState,
  type ComponentProps,
  type ReactElement,
  type ReactNode,
} from 'react';
import { ChevronDown } from 'lucide-react';
import type * as Dropdown from './DropdownMenu';
import { Button } from './controls';
import './popups.css';

const Parts = createContext<typeof Dropdown | undefined>(undefined);

const LoadedMenu = lazy(async () => {
  const parts = await import('./DropdownMenu');
  const menu = (props: Dropdown.MenuProps): ReactElement => (
    <Parts value={parts}>
      <parts.OpenMenu {...props} />
    </Parts>
  );
  return { default: menu };
});

/** A plain button until it is first pressed, so that the first screen does without the menus' code. */
export function Menu(props: Dropdown.MenuProps): ReactElement {
  const [wasPressed, setWasPressed] = useState(false);
  const button = cloneElement(props.trigger, {
    'aria-haspopup': 'menu',
    'aria-expanded': false,
    onClick: () => setWasPressed(true),
    onKeyDown: ({ key }) => key === 'ArrowDown' && setWasPressed(true),
  });
  return <Suspense fallback={button}>{wasPressed ? <LoadedMenu {...props} /> : button}</Suspense>;
}

export function MenuItem(props: ComponentProps<typeof Dropdown.Item>): ReactElement | undefined {
  const parts = useContext(Parts);
  return parts && <parts.Item {...props} />;
}

export function MenuRule(): ReactElement | undefined {
  const parts = useContext(Parts);
  return parts && <parts.Rule />;
}

interface PickerProps {
  text: string;
  /** Given where `text` is the present choice, to say what is chosen. */
  label?: string;
  /** Leads the text on the button. */
  lead?: string;
  children: ReactNode;
}

/** A menu under a button with a chevron. */
export function Picker({ text, label, lead = '', children }: PickerProps): ReactElement {
  const choice = label && { className: 'picker', 'aria-label': `${label}: ${text}`, title: text };
  const trigger = (
    <Button {...choice}>
      <span className="clip">{lead + text}</span>
      <ChevronDown aria-hidden />
    </Button>
  );
  return <Menu trigger={trigger}>{children}</Menu>;
}
