import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { EXAMPLES } from '../../graph/examples';
import { openDraft, storedDraft } from '../../store/drafts';
import { newGraph } from '../../store/editing';
import { openSource } from '../../store/sources';
import { useStore } from '../../store/state';
import { Button } from '../common/Button';
import { openDialog } from '../common/dialog-state';
import { Menu, MenuItem, MenuRule } from '../common/Menu';

function Choices(): ReactElement {
  const source = useStore((state) => state.graph?.source);
  const isDrafting = useStore((state) => state.drafting);
  const draft = storedDraft();
  return (
    <>
      {EXAMPLES.map(({ id, title, watch }) => (
        <MenuItem
          key={id}
          name={title}
          hint={watch}
          chosen={source !== undefined && 'example' in source && source.example === id}
          onSelect={() => void openSource({ example: id })}
        />
      ))}
      <MenuRule />
      {typeof draft === 'object' && (
        <MenuItem name="Your draft" chosen={isDrafting} onSelect={() => void openDraft(draft)} />
      )}
      <MenuItem name="New graph: type, paste or draw" onSelect={newGraph} />
      <MenuItem name="Generate…" onSelect={() => openDialog('generate')} />
    </>
  );
}

export function GraphMenu(): ReactElement {
  const name = useStore((state) => state.graph?.name ?? '');
  const trigger = (
    <Button look="outlined" className="picker" aria-label={`Examples: ${name}`} title={name}>
      <span className="clip">{name}</span>
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <Choices />
    </Menu>
  );
}
