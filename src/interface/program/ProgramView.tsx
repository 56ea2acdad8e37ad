import type { ReactElement } from 'react';
import { X } from 'lucide-react';
import { ClassTab } from '../class/ClassTab';
import { Button } from '../common/controls';
import { useApp, useStore } from '../common/hooks';
import { LogTab } from './LogTab';
import { OutputTab } from './OutputTab';
import { ProgramTab } from './ProgramTab';
import './program.css';

/** The teacher's task, from an exercise link. */
function ExerciseBar(): ReactElement | undefined {
  const { screen } = useApp();
  const task = useStore((state) => state.exercise);
  if (task === undefined) return undefined;
  return (
    <section className="panel bar exercise" aria-label="Exercise">
      <h2>Exercise</h2>
      <p className="fill scroller" tabIndex={0}>
        {task}
      </p>
      <Button className="start" icon={X} label="Leave the exercise" onClick={screen.leaveExercise} />
    </section>
  );
}

const TABS = { program: ProgramTab, log: LogTab, output: OutputTab, class: ClassTab };

export default function ProgramView(): ReactElement {
  const Shown = TABS[useStore((state) => state.tab)];
  return (
    <>
      <ExerciseBar />
      <div className="fill view program-view">
        <Shown />
      </div>
    </>
  );
}
