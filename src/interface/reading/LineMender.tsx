import type { ReactElement } from 'react';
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

/** The choices with which this line is read as `text`. */
export function withText(readAs: ReadAs, chosen: FileLine, text: string): ReadAs {
  return withChoice(restored(readAs, chosen), text === chosen.text ? {} : { edits: [[chosen.line, text]] });
}

interface Props {
  chosen: FileLine;
  readAs: ReadAs;
  /** What the user has typed for this line, and not yet used. */
  typed?: string;
  onType: (text: string) => void;
  onChange: (readAs: ReadAs) => void;
}

/** Edits or skips one line. The file itself is not changed. */
export function LineMender({ chosen, readAs, typed, onType, onChange }: Props): ReactElement {
  const { line, isCut } = chosen;
  const text = typed ?? new Map(readAs.edits).get(line) ?? chosen.text;
  const plain = restored(readAs, chosen);
  const isMended = JSON.stringify(plain) !== JSON.stringify(readAs);
  const choose = (choice: ReadAs): void => onChange(withChoice(plain, choice));
  return (
    <Form
      className="row line-mender"
      aria-label="Mend a line"
      onSubmit={() => onChange(withText(readAs, chosen, text))}
    >
      <Input
        label={`Line ${formatNumber(line)}`}
        value={text}
        disabled={isCut}
        spellCheck={false}
        autoCapitalize="off"
        translate="no"
        onChange={onType}
      />
      <Button type="submit" text="Use this text" disabled={isCut} />
      <Button text="Skip line" onClick={() => choose({ skip: [[line, line]] })} />
      <Button text="Skip all like it" onClick={() => choose({ skipLike: [chosen.text] })} />
      <Button text="Restore" disabled={!isMended} onClick={() => onChange(plain)} />
    </Form>
  );
}
