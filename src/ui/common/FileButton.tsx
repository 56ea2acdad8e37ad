import { FolderOpen } from 'lucide-react';
import type { ReactElement } from 'react';

interface Props {
  label: string;
  className?: string;
  multiple?: boolean;
  onFiles: (files: File[]) => void;
}

export function FileButton({ label, className = 'outlined', multiple, onFiles }: Props): ReactElement {
  return (
    <label className={`button ${className}`}>
      <FolderOpen aria-hidden />
      <span>{label}</span>
      <input
        className="unseen"
        type="file"
        aria-label={label}
        multiple={multiple}
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          // Otherwise choosing the same file again, after mending it, would do nothing.
          target.value = '';
        }}
      />
    </label>
  );
}
