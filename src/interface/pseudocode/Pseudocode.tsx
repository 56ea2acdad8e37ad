import { Info } from 'lucide-react';
import type { ReactElement } from 'react';
import { algorithmNamed } from '../../engine/algorithms';
import type { Code, ListedLine } from '../../engine/steps/frame';
import { Button } from '../common/controls';
import { useApp, useStore } from '../common/hooks';
import type { AtStep } from '../step/trail';
import './pseudocode.css';

const LOOKS: Record<string, string> = { key: 'key', min: 'minimum' };
const WORDS = /\b(key|min|emit|repeat|until|while|for|each|in|if|else|map|reduce)\b/;

function CodeText({ text }: { text: string }): ReactElement {
  return (
    <code>
      {text.split(WORDS).map((part, i) =>
        i % 2 === 0 ? (
          part
        ) : (
          <b key={i} className={LOOKS[part]}>
            {part}
          </b>
        ),
      )}
    </code>
  );
}

export function Variables({ variables }: Pick<Code, 'variables'>): ReactElement {
  return (
    <dl className="variables" translate="no">
      {variables.map(({ name, value, role = '' }, place) => (
        <div key={place} className={role}>
          <dt>{name}</dt>
          <dd className="clip" title={value}>
            {value}
          </dd>
        </div>
      ))}
    </dl>
  );
}

interface ListingProps {
  name: 'loop' | 'map' | 'reduce';
  lines: ListedLine[];
}

function Listing({ name, lines }: ListingProps): ReactElement {
  const faulted = useStore(({ feedback }) =>
    feedback?.right === false && feedback.part === name ? feedback.line : undefined,
  );
  return (
    <ol className={`listing ${name}-listing`} aria-label={name}>
      {lines.map(({ id, text, state }) => (
        <li
          key={id}
          className={`${state ?? ''}${id === faulted ? ' deciding' : ''}`}
          aria-current={state === 'running' ? 'step' : undefined}
        >
          <CodeText text={text} />
        </li>
      ))}
    </ol>
  );
}

export function Pseudocode({ run, frame: { code, tables } }: AtStep): ReactElement {
  const { screen } = useApp();
  const { title } = algorithmNamed(run.settings.algorithm);
  const isMapping = code.map.some(({ state }) => state === 'running');
  return (
    <section className="panel pseudocode" aria-label="Pseudocode">
      <div className="panel-head">
        <h2 className="clip">{tables?.title ?? title}</h2>
        <Variables variables={code.variables} />
        <Button
          className="muted about"
          icon={Info}
          label={`About ${title}`}
          onClick={() => screen.openDialog('about')}
        />
      </div>
      <div className={isMapping ? 'listings mapping' : 'listings'}>
        <div>
          <Listing name="loop" lines={code.loop} />
          <Listing name="map" lines={code.map} />
        </div>
        <Listing name="reduce" lines={code.reduce} />
      </div>
    </section>
  );
}

/** On a narrow screen the pseudocode is out of sight, so its running line stands under the picture. */
export function RunningLine({ code: { loop, map, reduce } }: { code: Code }): ReactElement {
  const line = [...reduce, ...map, ...loop].find(({ state }) => state === 'running');
  // A recorded program's lines have no text here, and are named by their numbers.
  const source = useStore(({ replayed }) => replayed?.judged.listing?.program.source);
  const text = line && (line.text || source?.split('\n')[Number(line.id) - 1]);
  return (
    <ol className="panel listing running-line" aria-label="Running line">
      {text ? (
        <li className="running">
          <CodeText text={text.trim()} />
        </li>
      ) : (
        <li className="muted">{line ? 'This step has no line to show.' : 'No line has run yet.'}</li>
      )}
    </ol>
  );
}
