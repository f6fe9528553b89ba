import type { ReactNode } from 'react';
import { CommandButton } from '@/shell/commands/CommandButton';
import { LiveButtons } from '../LiveButtons';
import { PLACE_WORK } from '../tool-feature';
import './handles.css';

/** A tool's options, followed by the buttons that begin and end its work. */
export function HandleToolBar({ children }: { children: ReactNode }) {
  return (
    <div className="handle-tool-bar">
      {children}
      <span className="bar-divider" />
      <CommandButton command={PLACE_WORK} />
      <LiveButtons />
    </div>
  );
}
