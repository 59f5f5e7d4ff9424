import { Component, Suspense, type ReactNode } from 'react';
import { Notice } from './Notice.js';
import { messageOf } from './text.js';

interface Props {
  children: ReactNode;
  /** Shown while the part's code loads. */
  fallback?: ReactNode;
}

/** Keeps a part that fails to load or to draw from taking the page with it. */
export class Boundary extends Component<Props, { fault: string | null }> {
  override state = { fault: null };

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: messageOf(error) };
  }

  override render(): ReactNode {
    const { children, fallback } = this.props;
    if (this.state.fault === null) return <Suspense fallback={fallback}>{children}</Suspense>;
    return (
      <Notice tone="error">
        <p>This part of the page could not be shown. Check your connection, then reload.</p>
        <p className="muted small">{this.state.fault}</p>
        <button type="button" className="small" onClick={() => location.reload()}>
          Reload
        </button>
      </Notice>
    );
  }
}
