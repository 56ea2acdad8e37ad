import { useState, type ReactElement } from 'react';
import { generatorNamed, GENERATORS, usualEdges } from '../../engine/graph/generators';
import { Button, Form, Input, Select, Tick } from '../common/controls';
import { Dialog } from '../common/Dialog';
import { Fault } from '../common/Told';
import { useApp, useStore } from '../common/hooks';
import './dialogs.css';

export default function GenerateDialog(): ReactElement {
  const { notices, screen, sources } = useApp();
  const source = useStore((state) => state.graph?.source);
  const last =
    source && 'recipe' in source ? source.recipe : { generator: GENERATORS[0].name, nodes: 16, seed: 1 };
  const [generator, setGenerator] = useState(last.generator);
  const [shuffleIds, setShuffleIds] = useState(last.shuffleIds ?? false);
  const [typed, setTyped] = useState({
    nodes: String(last.nodes),
    seed: String(last.seed),
    edges: String(last.edges ?? ''),
  });
  const [fault, setFault] = useState<string>();
  const isBusy = useStore((state) => state.opening !== undefined);
  const { takesEdges } = generatorNamed(generator);

  const submit = (): void => {
    const edges = takesEdges && typed.edges !== '' ? Number(typed.edges) : undefined;
    const recipe = { generator, nodes: Number(typed.nodes), seed: Number(typed.seed), edges, shuffleIds };
    sources
      .replace({ source: { recipe } })
      .then(screen.closeDialog, async (error) => setFault((await notices.explain(error)).text));
  };
  const numberField = (label: string, name: keyof typeof typed, placeholder?: string): ReactElement => (
    <Input
      type="number"
      {...{ label, placeholder }}
      value={typed[name]}
      onChange={(value) => setTyped({ ...typed, [name]: value })}
    />
  );
  return (
    <Dialog title="Generate a graph">
      <Form onSubmit={submit} noValidate>
        <Select
          label="Shape"
          choices={GENERATORS.map(({ name, title }) => [name, title])}
          value={generator}
          onChange={setGenerator}
        />
        <div className="fields">
          {numberField('Nodes', 'nodes')}
          {takesEdges && numberField('Edges', 'edges', String(usualEdges(Number(typed.nodes) || 0)))}
          {numberField('Seed', 'seed')}
        </div>
        <Tick
          label="Shuffle ids"
          hint="Otherwise they ascend from 1, in the order that the nodes are made."
          checked={shuffleIds}
          onChange={setShuffleIds}
        />
        <Fault text={fault} />
        <Button type="submit" look="primary" className="push" text={isBusy ? 'Generating…' : 'Generate'} />
      </Form>
    </Dialog>
  );
}
