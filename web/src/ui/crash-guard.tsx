import { Component, type ReactNode } from 'react';
import { Button } from './button';
import { Empty } from './states';

/** Without this, a bug in one component would leave a blank page. */
export class CrashGuard extends Component<{ children: ReactNode }, { hasCrashed: boolean }> {
  override state = { hasCrashed: false };

  static getDerivedStateFromError(): { hasCrashed: boolean } {
    return { hasCrashed: true };
  }

  override render(): ReactNode {
    if (!this.state.hasCrashed) return this.props.children;
    return (
      <Empty
        icon="alert"
        title="Something went wrong"
        actions={<Button onPress={() => location.reload()}>Reload</Button>}
      >
        All that you had saved is safe.
      </Empty>
    );
  }
}
