import { SlidersHorizontal } from 'lucide-react';
import { lazy, Suspense, useState, type ReactElement } from 'react';
import {
  ALGORITHM_NAMES,
  algorithmNamed,
  ALGORITHMS,
  OTHER_PROGRAM,
  PROGRAM_FACTS,
} from '../../engine/algorithms';
import { describeSettings, type Settings } from '../../engine/algorithms/settings';
import { Button } from '../common/controls';
import { Picker, type Choice } from '../common/Menu';
import { useStore } from '../common/hooks';
import type { State } from '../../state/store/state';

const OptionsPopover = lazy(() => import('./OptionsPopover'));

interface Props {
  /** What the picker chooses, for a screen reader. */
  name: string;
  settings: Settings;
  /** The settings whose run is still starting. The options show them, but the title names the run that is shown. */
  wanted?: Settings;
  onChange: (changes: Partial<Settings>) => void;
}

export function SettingsPicker({ name, settings, wanted = settings, onChange }: Props): ReactElement {
  const other = useStore((state) => (settings.algorithm === OTHER_PROGRAM ? state.other?.name : undefined));
  const title = algorithmNamed(settings.algorithm).title + (other ? ` (${other})` : '');
  const described = describeSettings(settings);

  const choices = ({ replayed, graph }: State): Choice[][] => {
    const hasJob = replayed && replayed.graph.ask === graph?.ask;
    const offered = [...ALGORITHMS, ...(hasJob ? [PROGRAM_FACTS] : [])].map((algorithm) => ({
      name: algorithm.title,
      hint: algorithm.idea,
      chosen: algorithm.name === settings.algorithm,
      onSelect: () => onChange({ algorithm: algorithm.name }),
    }));
    return [offered];
  };

  const [wasPressed, setWasPressed] = useState(false);
  const options = (
    <Button
      look="tool"
      className={other || described === title ? undefined : 'changed'}
      icon={SlidersHorizontal}
      text="Options"
      title={described}
      disabled={!ALGORITHM_NAMES.includes(settings.algorithm)}
      aria-haspopup="dialog"
      onClick={() => setWasPressed(true)}
    />
  );
  return (
    <>
      <Picker label={name} text={title} choices={choices} />
      <Suspense fallback={options}>
        {wasPressed ? <OptionsPopover trigger={options} settings={wanted} onChange={onChange} /> : options}
      </Suspense>
    </>
  );
}
