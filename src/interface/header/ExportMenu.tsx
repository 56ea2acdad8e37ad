import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import type { App } from '../../state/store/app';
import { openItems } from '../../state/store/snapshot';
import type { DialogName, RunState, State } from '../../state/store/state';
import { subjectOf } from '../../state/store/subject';
import type { Kind } from '../../state/saved/session';
import { Button } from '../common/controls';
import { Menu, MenuItem, MenuRule } from '../common/Menu';
import { save, saveClass, saveEdgeList, saveFromRun, saveItem } from '../common/save';
import { useApp, useStore } from '../common/hooks';
import { DoubtWarning } from '../reading/Doubts';

interface Choice {
  name: string;
  hint?: string;
  disabled?: boolean;
  onSelect: () => void;
}

const SIDES = ['Left', 'Right'];

/** What can be made of the screen, in groups. What cannot is not offered. */
function choicesFor(app: App, state: State): Choice[][] {
  const subject = subjectOf(state);
  const dialog = (opened: DialogName, name: string, hint: string): Choice => ({
    name,
    hint,
    onSelect: () => app.screen.openDialog(opened),
  });
  const item = (kind: Kind, name: string): Choice[] =>
    openItems(state)
      .filter((open) => open.kind === kind)
      .map((open) => ({ name, onSelect: () => void saveItem(open).catch(app.notices.error) }));
  const results = (run: RunState): Choice[] => {
    const ending = run.ending?.kind;
    const disabled = ending !== 'done';
    return [
      { name: 'Components as CSV', disabled, onSelect: () => saveFromRun(app, 'components', run) },
      { name: 'Components, one a line', disabled, onSelect: () => saveFromRun(app, 'clusters', run) },
      {
        name: 'Report as JSON',
        disabled: disabled && ending !== 'limit',
        onSelect: () => saveFromRun(app, 'report', run),
      },
    ];
  };
  const pictures = [
    dialog('figure', 'Figure…', 'The picture as SVG, PNG or TikZ, or the run as a GIF'),
    dialog('worksheet', 'Worksheet…', 'Blank tables to print, with an answer key'),
  ];
  const graph = [
    { name: 'Graph as an edge list', onSelect: () => saveEdgeList(app) },
    dialog('spark', 'Spark job…', 'For graphs past a browser’s limits'),
  ];
  const { runs } = subject;
  switch (subject.kind) {
    case 'step':
    case 'editor': {
      const pairs = runs.map((run) => ({
        name: 'This step’s pairs as CSV',
        onSelect: () => saveFromRun(app, 'pairs', run),
      }));
      return [pictures, [...pairs, ...runs.flatMap(results)], graph];
    }
    case 'compare': {
      const sides = runs.map((run, side) =>
        [{ name: 'Pairs as CSV', onSelect: () => saveFromRun(app, 'pairs', run) }, ...results(run)].map(
          (choice) => ({
            ...choice,
            name: `${SIDES[side]} side’s ${choice.name[0].toLowerCase()}${choice.name.slice(1)}`,
          }),
        ),
      );
      return [pictures, ...sides, graph];
    }
    case 'results':
      return [runs.flatMap(results), graph];
    case 'report':
      return [item('report', 'This report as JSON')];
    case 'program': {
      const printed = state.outcome?.check.recording.printed;
      const output = printed
        ? [{ name: 'What it printed', onSelect: () => save(app, printed, 'printed.txt') }]
        : [];
      return [[...item('program', 'Your program'), ...output], graph];
    }
    case 'class': {
      const ofClass = (what: 'table' | 'feedback', name: string): Choice[] =>
        state.classTable
          ? [
              {
                name,
                disabled: state.classTable.isRunning,
                onSelect: () => void saveClass(app, what).catch(app.notices.error),
              },
            ]
          : [];
      return [
        [
          ...ofClass('table', 'The table as CSV'),
          ...ofClass('feedback', 'A page of feedback for each student'),
        ],
        graph,
      ];
    }
    case 'log':
      return [item('log', 'Your log'), graph];
    case 'output':
      return [item('outputs', 'Your saved output'), graph];
  }
}

function Choices(): ReactElement[] {
  const groups = choicesFor(
    useApp(),
    useStore((state) => state),
  ).filter((group) => group.length > 0);
  return groups.flatMap((group, place) => [
    ...(place > 0 ? [<MenuRule key={place} />] : []),
    ...group.map((choice) => <MenuItem key={choice.name} {...choice} />),
  ]);
}

export function ExportMenu(): ReactElement {
  const doubts = useStore((state) =>
    subjectOf(state).inputs.includes('graph') ? state.graph?.reading?.doubts : undefined,
  );
  const trigger = <Button look="plain" className="optional-text" icon={Download} text="Export" />;
  return (
    <Menu trigger={trigger} align="end">
      <DoubtWarning doubts={doubts} />
      <Choices />
    </Menu>
  );
}
