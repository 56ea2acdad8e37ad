import { useState, type ReactElement } from 'react';
import { formatNumber } from '../../engine/common/wording';
import { withChoice } from '../../reading/doubt';
import type { ReadAs } from '../../reading/reading';
import type { FileLine } from '../../worker/calls/reading';
import { Button, Form, Input } from '../common/controls';

/** The choices without those that name this line. */
function restored(readAs: ReadAs, { line, text }: FileLine): ReadAs {
  const around = ([first, last]: [number, number]): [number, number][] => [
    [first, Math.min(last, line - 1)],
    [Math.max(first, line + 1), last],
  ];
  return {
    ...readAs,
    skip: readAs.skip?.flatMap(around).filter(([first, last]) => first <= last),
    skipLike: readAs.skipLike?.filter((sample) => sample !== text),
    edits: readAs.edits?.filter(([edited]) => edited !== line),
  };
}

interface Props {
  chosen: FileLine;
  readAs: ReadAs;
  onChange: (readAs: ReadAs) => void;
}

/** Edits or skips one line. The file itself is not changed. */
export function LineMender({ chosen, readAs, onChange }: Props): ReactElement {
  const { line, isCut } = chosen;
  const [text, setText] = useState(new Map(readAs.edits).get(line) ?? chosen.text);
  const plain = restored(readAs, chosen);
  const isMended = JSON.stringify(plain) !== JSON.stringify(readAs);
  const choose = (choice: ReadAs): void => onChange(withChoice(plain, choice));
  const restore = (): void => {
    setText(chosen.text);
    onChange(plain);
  };
  return (
    <Form
      className="row line-mender"
      aria-label="Mend a line"
      onSubmit={() => choose(text === chosen.text ? {} : { edits: [[line, text]] })}
    >
      <Input
        label={`Line ${formatNumber(line)}`}
        value={text}
        disabled={isCut}
        spellCheck={false}
        autoCapitalize="off"
        translate="no"
        onChange={setText}
      />
      <Button type="submit" text="Use this text" disabled={isCut} />
      <Button text="Skip line" onClick={() => choose({ skip: [[line, line]] })} />
      <Button text="Skip all like it" onClick={() => choose({ skipLike: [chosen.text] })} />
      <Button text="Restore" disabled={!isMended} onClick={restore} />
    </Form>
  );
}
