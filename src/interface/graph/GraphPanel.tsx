import { Asterisk, Undo } from 'lucide-react';
import { lazy, Suspense, useId, useState, type ReactElement } from 'react';
import type { OpenGraph } from '../../state/store/open-graph';
import { Button, Form } from '../common/controls';
import { useAnswer, useApp, useFields, useStore } from '../common/hooks';
import { useDrawing } from '../editor/use-drawing';
import { trailOf, type AtStep } from '../step/trail';
import { shorten } from '../../engine/common/wording';
import type { App } from '../../state/store/app';
import { Told } from '../common/Told';
import { Picture, PictureSwitch } from './Picture';
import { RunStop, Summary } from './Summary';
import './graph-panel.css';

async function showNode({ notices, state, stepping }: App, graph: OpenGraph, query: string): Promise<void> {
  const found = await graph.ask('graph.find', query);
  const node = found.find(({ id, label }) => id === query || label === query) ?? found[0];
  if (!node) return notices.info(`No node’s id or label holds “${shorten(query, 40)}”.`);
  if (node.id !== query && node.label !== query)
    notices.info(`No node is named “${shorten(query, 40)}”. This is ${shorten(node.id, 40)}.`);
  if (state.getState().step?.frame.scene.closeUp) stepping.setFocus({ kind: 'node', id: node.id });
  stepping.goToReducer(node.id);
}

function NodeSearch({ graph }: { graph: OpenGraph }): ReactElement {
  const app = useApp();
  const [query, setQuery] = useState('');
  const list = useId();
  const { value: found = [] } = useAnswer(
    () => (query ? graph.ask('graph.find', query) : undefined),
    [graph, query],
  );
  const submit = (): void => {
    if (!query.trim()) return;
    showNode(app, graph, query.trim()).catch(app.notices.error);
    // The arrow keys should step from the reducer that was found.
    document.querySelector<HTMLElement>('.button.next')?.focus({ preventScroll: true });
  };
  return (
    <Form className="bar node-search" role="search" aria-label="Nodes" onSubmit={submit}>
      <input
        type="search"
        aria-label="Find node"
        placeholder="Find node"
        title="Go to a node’s reducer in this job"
        autoComplete="off"
        list={list}
        value={query}
        onChange={({ target }) => setQuery(target.value)}
      />
      <datalist id={list} translate="no">
        {found.map(({ id, label }) => (
          <option key={id} value={id} label={label} />
        ))}
      </datalist>
    </Form>
  );
}

const DrawingBar = lazy(() => import('../editor/DrawingBar'));

const FEW_NODES = 30;

export function GraphPanel({ graph, run, frame }: AtStep & { graph: OpenGraph }): ReactElement {
  const { nodes, notices, predictions } = useApp();
  const { editing: isEditing, predicting: isPredicting } = useFields('editing', 'predicting');
  const isPlaced = useStore((state) => state.placed || state.arranged !== undefined);
  const isTouring = useStore((state) => state.tour !== undefined);
  const drawing = useDrawing(isEditing, frame);
  const { scene } = frame;
  const [first, ...rest] = trailOf(run, frame, !isPredicting);
  const tools = !isTouring && (
    <>
      {isPlaced && (
        <Button icon={Undo} label="Reset layout" onClick={() => nodes.resetLayout().catch(notices.error)} />
      )}
      {!isEditing && <Button icon={Asterisk} label="Arrange as stars" onClick={nodes.arrangeAsStars} />}
    </>
  );
  return (
    <section
      className={`panel column graph-panel${graph.nodes <= FEW_NODES ? ' few-nodes' : ''}`}
      aria-label="Graph"
    >
      <div className="panel-head">
        <h2 className="trail clip">
          {first}
          {rest.map((part) => (
            <Told key={part} text={` · ${part}`} />
          ))}
        </h2>
        {!isTouring && !isEditing && (
          <>
            <NodeSearch key={graph.handle} graph={graph} />
            <PictureSwitch />
          </>
        )}
      </div>
      {!isTouring && <Summary graph={graph} run={run} />}
      <RunStop run={run} />
      <Suspense>{isEditing && <DrawingBar {...drawing} />}</Suspense>
      <Picture
        {...{ graph, run, scene, tools }}
        cursor={frame.cursor}
        chosen={drawing.chosen}
        onTap={isEditing ? drawing.onTap : (tapped) => 'node' in tapped && predictions.tapNode(tapped.node)}
      />
    </section>
  );
}
