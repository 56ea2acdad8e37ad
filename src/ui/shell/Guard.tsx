import { Component, type ReactNode } from 'react';
import { Button } from '../common/Button';

/** Keeps a part that failed, such as one that could not be fetched, from blanking the whole page. */
export class Guard extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return (
      <div className="message error" role="alert">
        <p>This part could not be shown: {this.state.error.message}</p>
        <Button look="outlined" onClick={() => location.reload()}>
          Reload
        </Button>
      </div>
    );
  }
}
