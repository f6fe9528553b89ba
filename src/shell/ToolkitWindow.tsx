import { useEffect } from 'react';
import { useStore } from 'zustand';
import { TooltipProvider } from '@/ui/Tooltip';
import { DockArea } from './docking/DockArea';
import { PaletteButton } from './features/palette/PaletteButton';
import { useTheme } from './features/preferences/appearance';
import { MenuBar } from './menus/MenuBar';
import type { OpenEditor } from './open-editor';
import { Overlays } from './overlays/Overlays';
import { ShellContext } from './shell-context';
import { useSignal } from './signal';
import type { Toolkit } from './toolkit';
import './shell.css';

function EditorFrame({ opened: { chrome, layout } }: { opened: OpenEditor }) {
  useSignal(layout.changed);
  const showsBars = !layout.isCanvasOnly;
  return (
    <div className="window">
      {showsBars && (
        <header className="title-bar">
          <h1>Ithaca</h1>
          <MenuBar />
          <div className="title">{chrome.title}</div>
          <PaletteButton />
          {chrome.titleActions}
        </header>
      )}
      <main className="window-main">
        {showsBars && chrome.optionsBar}
        <div className="workspace">
          {showsBars && chrome.toolRail}
          <DockArea layout={layout} />
        </div>
      </main>
      {showsBars && (
        <footer className="status-bar">
          {chrome.hint}
          {chrome.figures}
        </footer>
      )}
    </div>
  );
}

/** The app's one React tree. */
export function ToolkitWindow({ toolkit }: { toolkit: Toolkit }) {
  const opened = useStore(toolkit.current);
  useTheme(toolkit.appearance);
  useEffect(() => {
    const keys = toolkit.keys.attach();
    return () => keys.dispose();
  }, [toolkit]);

  return (
    <ShellContext value={toolkit}>
      <TooltipProvider>
        {opened && <EditorFrame key={opened.editor.id} opened={opened} />}
        <Overlays />
      </TooltipProvider>
    </ShellContext>
  );
}
