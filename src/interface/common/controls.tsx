import { ArrowRight, FolderOpen, FolderTree, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import type { Brought } from '../../state/store/file-kinds';
import { useApp } from './hooks';

interface ButtonProps extends ComponentProps<'button'> {
  icon?: LucideIcon;
  text?: string;
  /** The name of a button that shows only its icon. */
  label?: string;
  /** Left out, a button with words is outlined, and an icon alone is plain. A tool's words go where room is short. */
  look?: 'primary' | 'outlined' | 'plain' | 'tool' | 'link';
}

export function Button(props: ButtonProps): ReactElement {
  const {
    icon: Icon,
    text,
    label,
    look = label ? 'plain' : 'outlined',
    className,
    children,
    ...rest
  } = props;
  const classes = [look !== 'link' && 'button', look, label && 'icon', className].filter(Boolean).join(' ');
  return (
    <button type="button" className={classes} aria-label={label} title={label} {...rest}>
      {Icon && <Icon aria-hidden />}
      {text && <span>{text}</span>}
      {children}
    </button>
  );
}

/** A button that leads to another screen. */
export function Onward({ children, ...rest }: ButtonProps): ReactElement {
  return (
    <Button {...rest}>
      {children}
      <ArrowRight aria-hidden />
    </Button>
  );
}

interface FieldProps {
  label: string;
  /** Left out, the label stands over the control. */
  className?: string;
}

export function Field({
  label,
  className = 'field',
  children,
}: FieldProps & { children: ReactNode }): ReactElement {
  return (
    <label className={className}>
      <span>{label}</span>
      {children}
    </label>
  );
}

/** It is submitted to `onSubmit`, and never to a host. */
export function Form({ onSubmit, ...rest }: ComponentProps<'form'> & { onSubmit: () => void }): ReactElement {
  return <form {...rest} onSubmit={(event) => (event.preventDefault(), onSubmit())} />;
}

interface SelectProps<Value> extends FieldProps {
  choices: (readonly [value: Value, name: string | number])[];
  value: Value;
  translate?: 'no';
  onChange: (value: Value) => void;
}

export function Select<Value extends string | number>(props: SelectProps<Value>): ReactElement {
  const { label, className, choices, onChange, ...rest } = props;
  return (
    <Field label={label} className={className}>
      <select
        aria-label={label}
        onChange={({ target }) => onChange(choices[target.selectedIndex][0])}
        {...rest}
      >
        {choices.map(([choice, name]) => (
          <option key={choice} value={choice}>
            {name}
          </option>
        ))}
      </select>
    </Field>
  );
}

interface TickProps {
  label: string;
  hint?: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Tick({ label, hint, checked, onChange }: TickProps): ReactElement {
  return (
    <label className="led tick">
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      {label}
      {hint && <small>{hint}</small>}
    </label>
  );
}

interface InputProps extends FieldProps, Omit<ComponentProps<'input'>, 'onChange'> {
  onChange: (value: string) => void;
}

export function Input({ label, className, onChange, ...rest }: InputProps): ReactElement {
  return (
    <Field label={label} className={className}>
      <input type="text" onChange={({ target }) => onChange(target.value)} {...rest} />
    </Field>
  );
}

interface SegmentedProps<Choice> {
  label: string;
  names: Record<Choice & string, string>;
  value?: Choice;
  onChange: (choice: Choice) => void;
}

/** Buttons rather than radios, so that the arrow keys keep stepping after a choice. */
export function Segmented<Choice extends string>(props: SegmentedProps<Choice>): ReactElement {
  const { label, names, value, onChange } = props;
  return (
    <div className="segmented" role="group" aria-label={label}>
      {(Object.keys(names) as Choice[]).map((choice) => (
        <button key={choice} type="button" aria-pressed={choice === value} onClick={() => onChange(choice)}>
          {names[choice]}
        </button>
      ))}
    </div>
  );
}

interface FileProps {
  label: string;
  className?: string;
  /** What the files are, where the button says so. */
  kind?: Brought;
  takesFolder?: boolean;
}

export function FileButton({ label, className = 'outlined', kind, takesFolder }: FileProps): ReactElement {
  const { take } = useApp();
  return (
    <label className={`button ${className}`}>
      {takesFolder ? <FolderTree aria-hidden /> : <FolderOpen aria-hidden />}
      <span>{label}</span>
      <input
        className="unseen"
        type="file"
        aria-label={label}
        multiple
        {...(takesFolder && { webkitdirectory: '' })}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])].map((file) => ({
            file,
            path: file.webkitRelativePath || file.name,
          }));
          if (files.length > 0) void take(files, kind);
          // Otherwise choosing the same file again, after mending it, would do nothing.
          target.value = '';
        }}
      />
    </label>
  );
}
