import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from '../../store/state';
import { Button } from '../common/Button';
import { openDialog } from '../common/dialog-state';
import { Menu, MenuItem, MenuRule } from '../common/Menu';
import { saveEdgeList, saveFromRun } from '../common/save';

export function ExportMenu(): ReactElement {
  const ending = useStore((state) => state.run?.ending?.kind);
  const isDone = ending === 'done';
  const trigger = (
    <Button className="optional-text" icon={Download}>
      <span>Export</span>
    </Button>
  );
  return (
    <Menu trigger={trigger} align="end">
      <MenuItem
        name="Figure…"
        hint="This step or all iterations, as SVG, PNG or TikZ"
        onSelect={() => openDialog('figure')}
      />
      <MenuItem
        name="Worksheet…"
        hint="Blank tables to print, with an answer key"
        onSelect={() => openDialog('worksheet')}
      />
      <MenuRule />
      <MenuItem name="Graph as an edge list" onSelect={saveEdgeList} />
      <MenuItem name="This step’s pairs as CSV" onSelect={() => saveFromRun('pairs')} />
      <MenuItem name="Components as CSV" disabled={!isDone} onSelect={() => saveFromRun('components')} />
      <MenuItem name="Components, one a line" disabled={!isDone} onSelect={() => saveFromRun('clusters')} />
      <MenuItem
        name="Report as JSON"
        disabled={!isDone && ending !== 'limit'}
        onSelect={() => saveFromRun('report')}
      />
      <MenuRule />
      <MenuItem
        name="Spark job…"
        hint="For graphs past a browser’s limits"
        onSelect={() => openDialog('spark')}
      />
    </Menu>
  );
}
