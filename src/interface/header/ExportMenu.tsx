import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import type { App } from '../../state/store/app';
import { openItems } from '../../state/store/snapshot';
import type { DialogName, RunState, State } from '../../state/store/state';
import { subjectOf } from '../../state/store/subject';
import type { Kind } from '../../state/saved/session';
import type { Download as RunFile } from '../../worker/calls/export';
import { Button } from '../common/controls';
import { Menu, type Choice } from '../common/Menu';
import { save, saveClass, saveEdgeList, saveFromRun, saveItem } from '../common/save';
import { useApp, useStore } from '../common/hooks';
import { DoubtWarning } from '../reading/Doubts';

const SIDES = ['Left', 'Right'];

/** What can be made of the screen, in groups. What cannot is not offered. */
function choicesFor(app: App, state: State): Choice[][] {
  const { kind, runs } = subjectOf(state);
  const dialog = (opened: DialogName, name: string, hint: string): Choice => ({
    name,
    hint,
    onSelect: () => app.screen.openDialog(opened),
  });
  const item = (wanted: Kind, name: string): Choice[] =>
    openItems(state)
      .filter((open) => open.kind === wanted)
      .map((open) => ({ name, onSelect: () => void saveItem(open).catch(app.notices.error) }));
  const ofRun = (run: RunState, what: RunFile, name: string, disabled = false): Choice => ({
    name:
      kind === 'compare'
        ? `${SIDES[runs.indexOf(run)]} side’s ${name[0].toLowerCase()}${name.slice(1)}`
        : name,
    disabled,
    onSelect: () => saveFromRun(app, what, run),
  });
  const results = (run: RunState): Choice[] => {
    const ending = run.ending?.kind;
    return [
      ofRun(run, 'components', 'Components as CSV', ending !== 'done'),
      ofRun(run, 'clusters', 'Components, one a line', ending !== 'done'),
      ofRun(run, 'report', 'Report as JSON', ending !== 'done' && ending !== 'limit'),
    ];
  };
  const ofClass = (what: 'table' | 'feedback', name: string): Choice => ({
    name,
    disabled: state.classTable?.isRunning,
    onSelect: () => void saveClass(app, what).catch(app.notices.error),
  });
  const pictures = [
    dialog('figure', 'Figure…', 'The picture as SVG, PNG or TikZ, or the run as a GIF'),
    dialog('worksheet', 'Worksheet…', 'Blank tables to print, with an answer key'),
  ];
  const graph = [
    { name: 'Graph as an edge list', onSelect: () => saveEdgeList(app) },
    dialog('spark', 'Spark job…', 'For graphs past a browser’s limits'),
  ];
  switch (kind) {
    case 'step':
    case 'editor':
    case 'compare': {
      const pairs = kind === 'compare' ? 'Pairs as CSV' : 'This step’s pairs as CSV';
      return [pictures, ...runs.map((run) => [ofRun(run, 'pairs', pairs), ...results(run)]), graph];
    }
    case 'results':
      return [runs.flatMap(results), graph];
    case 'report':
      return [item('report', 'This report as JSON')];
    case 'program': {
      const printed = state.outcome?.check.recording.printed ?? '';
      const output = { name: 'What it printed', onSelect: () => save(app, printed, 'printed.txt') };
      return [item('program', 'Your program').concat(printed ? output : []), graph];
    }
    case 'class': {
      const files = [
        ofClass('table', 'The table as CSV'),
        ofClass('feedback', 'A page of feedback for each student'),
      ];
      return [state.classTable ? files : [], graph];
    }
    case 'log':
      return [item('log', 'Your log'), graph];
    case 'output':
      return [item('outputs', 'Your saved output'), graph];
  }
}

export function ExportMenu(): ReactElement {
  const app = useApp();
  const doubts = useStore((state) =>
    subjectOf(state).inputs.includes('graph') ? state.graph?.reading?.doubts : undefined,
  );
  const trigger = <Button look="tool" icon={Download} text="Export" />;
  return (
    <Menu trigger={trigger} align="end" choices={(state) => choicesFor(app, state)}>
      <DoubtWarning doubts={doubts} />
    </Menu>
  );
}
