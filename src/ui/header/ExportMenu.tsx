import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../common/Button';
import { Menu, MenuItem, MenuRule } from '../common/Menu';
import { saveEdgeList, saveFromRun } from '../common/save';
import { useApp, useStore } from '../common/use-app';

export function ExportMenu(): ReactElement {
  const app = useApp();
  const { screen } = app;
  const ending = useStore((state) => state.run?.ending?.kind);
  const isComparing = useStore((state) => state.view === 'compare');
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
        hint="The picture as SVG, PNG or TikZ, or the run as a GIF"
        onSelect={() => screen.openDialog('figure')}
      />
      <MenuItem
        name="Worksheet…"
        hint="Blank tables to print, with an answer key"
        onSelect={() => screen.openDialog('worksheet')}
      />
      <MenuRule />
      <MenuItem name="Graph as an edge list" onSelect={() => saveEdgeList(app)} />
      {isComparing ? (
        <>
          <MenuItem name="Left side’s pairs as CSV" onSelect={() => saveFromRun(app, 'pairs')} />
          <MenuItem name="Right side’s pairs as CSV" onSelect={() => saveFromRun(app, 'pairs', 'rivalRun')} />
        </>
      ) : (
        <MenuItem name="This step’s pairs as CSV" onSelect={() => saveFromRun(app, 'pairs')} />
      )}
      <MenuItem name="Components as CSV" disabled={!isDone} onSelect={() => saveFromRun(app, 'components')} />
      <MenuItem
        name="Components, one a line"
        disabled={!isDone}
        onSelect={() => saveFromRun(app, 'clusters')}
      />
      <MenuItem
        name="Report as JSON"
        disabled={!isDone && ending !== 'limit'}
        onSelect={() => saveFromRun(app, 'report')}
      />
      <MenuRule />
      <MenuItem
        name="Spark job…"
        hint="For graphs past a browser’s limits"
        onSelect={() => screen.openDialog('spark')}
      />
    </Menu>
  );
}
