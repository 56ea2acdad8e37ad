import { cloneElement, lazy, Suspense, useState, type ReactElement } from 'react';
import { ChevronDown } from 'lucide-react';
import { Button } from './controls';
import type { Choice, MenuProps } from './OpenMenu';
import './popups.css';

export type { Choice };

const OpenMenu = lazy(() => import('./OpenMenu'));

/** A plain button until it is first pressed, so that the first screen does without the menus' code. */
export function Menu(props: MenuProps): ReactElement {
  const [wasPressed, setWasPressed] = useState(false);
  const button = cloneElement(props.trigger, {
    'aria-haspopup': 'menu',
    'aria-expanded': false,
    onClick: () => setWasPressed(true),
    onKeyDown: ({ key }) => key === 'ArrowDown' && setWasPressed(true),
  });
  return <Suspense fallback={button}>{wasPressed ? <OpenMenu {...props} /> : button}</Suspense>;
}

interface PickerProps extends Pick<MenuProps, 'choices'> {
  text: string;
  /** Given where `text` is the present choice, to say what is chosen. */
  label?: string;
  /** Leads the text on the button. */
  lead?: string;
}

/** A menu under a button with a chevron. */
export function Picker({ text, label, lead = '', choices }: PickerProps): ReactElement {
  const choice = label && { className: 'picker', 'aria-label': `${label}: ${text}`, title: text };
  const trigger = (
    <Button {...choice}>
      <span className="clip">{lead + text}</span>
      <ChevronDown aria-hidden />
    </Button>
  );
  return <Menu trigger={trigger} choices={choices} />;
}
