import { Check, Copy } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { Button, Field } from '../common/controls';
import './dialogs.css';

export function CopyField({ label, text }: { label: string; text: string }): ReactElement {
  const input = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState<string>();
  const copy = async (): Promise<void> => {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setCopied(text);
    } catch {
      // The clipboard is closed to this page; the text is selected, ready to be copied by hand.
    }
  };
  return (
    <div className="bar copy-row">
      <Field label={label} className="field fill">
        <textarea ref={input} rows={3} readOnly value={text} onFocus={({ target }) => target.select()} />
      </Field>
      <Button icon={copied === text ? Check : Copy} onClick={() => void copy()}>
        {copied === text ? 'Copied' : 'Copy'} <span className="unseen">{label}</span>
      </Button>
    </div>
  );
}
