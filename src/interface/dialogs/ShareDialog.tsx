import { Download } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { SKELETONS } from '../../program/starters';
import { embedded, toHash } from '../../state/saved/link';
import { MOST_TASK_CHARACTERS, type Session } from '../../state/saved/session';
import { exerciseOf, linkOf, sessionOf } from '../../state/store/snapshot';
import { Button, Field, Segmented, Select } from '../common/controls';
import { Dialog } from '../common/Dialog';
import { saveSession } from '../common/save';
import { useAnswer, useApp, useStore } from '../common/hooks';
import { CopyField } from './CopyField';

const LOCAL_HOSTS = ['localhost', '127.0.0.1', '[::1]'];
const SHARED = { screen: 'This screen', exercise: 'An exercise' };
const FIRST_TASK = 'Finish the reducer, so that the program finds the components of this graph.';

function Links({ session, isExercise }: { session: Session; isExercise?: boolean }): ReactElement {
  const app = useApp();
  const { value: hash, waiting } = useAnswer(
    () => (isExercise ? toHash(session) : linkOf(app.state.getState())),
    [app, session, isExercise],
  );
  const page = location.origin + location.pathname;
  const source = hash && (page + embedded(hash)).replaceAll('&', '&amp;');
  return (
    <>
      {hash && <CopyField label="Link" text={page + hash} />}
      {hash && !isExercise && (
        <CopyField
          label="Embed in a page"
          text={`<iframe src="${source}" width="800" height="560" style="max-width: 100%; border: 0" allow="fullscreen" title="Starfold"></iframe>`}
        />
      )}
      {hash && LOCAL_HOSTS.includes(location.hostname) && (
        <p className="muted">
          This address is on your own machine. Others need Starfold running on theirs, or a copy on a static
          host.
        </p>
      )}
      {!hash && !waiting && (
        <p>
          This is too big for a link. A session file does the same: with Open file, it opens on this screen.
        </p>
      )}
      <Button
        className="start"
        look={hash ? 'outlined' : 'primary'}
        icon={Download}
        text="Save session file"
        onClick={() => saveSession(app, session)}
      />
    </>
  );
}

function Screen(): ReactElement {
  const { state } = useApp();
  const [session] = useState(() => sessionOf(state.getState()));
  return (
    <>
      <p>
        {session.view === 'check' && session.tab === 'class'
          ? 'The link holds the graph alone. It never carries a class’s programs.'
          : 'The link holds all that this screen shows, and opens on the same screen. Nothing is uploaded.'}
      </p>
      {session.program && (
        <p>{`Your program, ${session.program.name}, goes with it. It runs only when the reader presses Run.`}</p>
      )}
      {typeof session.second === 'object' && (
        <p>{`So does ${session.second.name}, which stands beside it.`}</p>
      )}
      <Links session={session} />
    </>
  );
}

function Exercise(): ReactElement {
  const { state, screen } = useApp();
  const own = useStore((now) => now.program);
  const task = useStore((now) => now.task ?? now.exercise ?? FIRST_TASK);
  const [chosen, setChosen] = useState(0);
  const starts = useMemo(
    () => [
      ...SKELETONS.map(({ title, name, source }) => ({ title, program: { name, text: source } })),
      ...(own ? [{ title: `The open program, ${own.name}`, program: own }] : []),
      { title: 'No program', program: undefined },
    ],
    [own],
  );
  const session = useMemo(
    () => exerciseOf(state.getState(), task, starts[chosen].program),
    [state, task, starts, chosen],
  );
  return (
    <>
      <p>
        The link opens My job with this graph, your task and a starting program. The finished programs are not
        offered.
      </p>
      <Field label="Task">
        <textarea
          rows={3}
          maxLength={MOST_TASK_CHARACTERS}
          value={task}
          onChange={({ target }) => screen.writeTask(target.value)}
        />
      </Field>
      <Select
        label="Starting program"
        choices={starts.map(({ title }, place) => [place, title])}
        value={chosen}
        onChange={setChosen}
      />
      <Links session={session} isExercise />
    </>
  );
}

export default function ShareDialog(): ReactElement {
  const [shared, setShared] = useState<keyof typeof SHARED>('screen');
  return (
    <Dialog title="Share">
      <Segmented label="What to share" names={SHARED} value={shared} onChange={setShared} />
      {shared === 'screen' ? <Screen /> : <Exercise />}
    </Dialog>
  );
}
