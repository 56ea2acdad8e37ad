import { CircleAlert, Info, X } from 'lucide-react';
import { Component, useEffect, type ReactElement, type ReactNode } from 'react';
import type { Notice } from '../../state/store/state';
import { Button } from '../common/controls';
import { useAnswer, useApp, useStore } from '../common/hooks';
import { Paragraph } from '../common/Told';

const PASSING_MS = 7000;

function NoticeBar({ notice }: { notice: Notice }): ReactElement {
  const { notices } = useApp();
  const { tone, text, action } = notice;
  useEffect(() => {
    if (notice.tone === 'error' || notice.action) return;
    const timer = setTimeout(notices.dismiss, PASSING_MS);
    return () => clearTimeout(timer);
  }, [notice, notices]);
  const act = (): void => {
    notices.dismiss();
    action?.run();
  };
  return (
    <div className={`bar popup message ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      {tone === 'error' ? <CircleAlert aria-hidden /> : <Info aria-hidden />}
      <Paragraph text={text} />
      {action && <Button text={action.label} onClick={act} />}
      <Button icon={X} label="Dismiss" onClick={notices.dismiss} />
    </div>
  );
}

export function Messages(): ReactElement {
  // An offer, such as that of a new release, can wait until the lecture is over.
  const notice = useStore(({ notice, presenting }) =>
    presenting && notice?.tone === 'info' && notice.action ? undefined : notice,
  );
  const busy = useStore((state) => state.opening ?? state.starting);
  return (
    <div className="messages">
      {busy && (
        <div className="bar popup message late" role="status">
          <p>{busy.text}…</p>
          <progress value={busy.share} aria-label={busy.text} />
          <Button text="Cancel" onClick={busy.cancel} />
        </div>
      )}
      {notice && <NoticeBar notice={notice} />}
    </div>
  );
}

function Failure({ error }: { error: Error }): ReactElement | undefined {
  const { notices } = useApp();
  const { value } = useAnswer(() => notices.explain(error), [notices, error]);
  return (
    value && (
      <div className="bar popup message error" role="alert">
        <p>This part could not be shown. {value.text}</p>
        <Button text="Reload" onClick={notices.reload.run} />
      </div>
    )
  );
}

/** Keeps a part that failed, such as one that could not be fetched, from blanking the whole page. */
export class Guard extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    return this.state.error ? <Failure error={this.state.error} /> : this.props.children;
  }
}
