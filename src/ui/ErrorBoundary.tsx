import { Component, type ReactNode } from 'react';
import { Button } from './Button';
import { messageOf } from './error-message';

interface Props {
  /** What failed, as the subject of a sentence. */
  subject: string;
  children: ReactNode;
}

/** Shows an error in the place of the part that threw it, and leaves the rest of the window working. */
export class ErrorBoundary extends Component<Props, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    return (
      <div className="column" style={{ padding: 12, alignItems: 'start' }} role="alert">
        <p>
          {this.props.subject} stopped working: <span className="danger">{this.state.message}</span>
        </p>
        <Button onClick={() => this.setState({ message: undefined })}>Try again</Button>
      </div>
    );
  }
}
