import { Brush, Clapperboard, Download, Hand, Layers, type LucideIcon, Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShell } from '@/shell/shell-context';
import { Button } from '@/ui/Button';
import { Dialog } from '@/ui/Dialog';
import './first-steps.css';

/** A command's key as the user has set it, or nothing if it has none. */
function Key({ of }: { of: string }) {
  const hint = useShell().keymap.hintFor(of);
  return (
    hint && (
      <>
        {' '}
        <kbd>{hint}</kbd>
      </>
    )
  );
}

function Step({ icon: Picture, title, children }: { icon: LucideIcon; title: string; children: ReactNode }) {
  return (
    <li>
      <Picture size={20} aria-hidden />
      <h3>{title}</h3>
      <p>{children}</p>
    </li>
  );
}

export function FirstSteps({ onOpenSample, onClose }: { onOpenSample: () => void; onClose: () => void }) {
  function openSample(): void {
    onClose();
    onOpenSample();
  }
  return (
    <Dialog title="First Steps" width={720} onClose={onClose}>
      <div className="column">
        <ol className="first-steps">
          <Step icon={Brush} title="Paint">
            Choose a color and a Brush
            <Key of="tool.brush" />, and draw. The Eraser
            <Key of="tool.eraser" /> rubs out. Undo
            <Key of="edit.undo" />, or a tap with two fingers, takes anything back.
          </Step>
          <Step icon={Hand} title="Look around">
            Scroll or pinch to zoom. Drag with two fingers or the Hand
            <Key of="tool.hand" /> to pan. Fit to Window
            <Key of="view.fit" /> brings the whole picture back.
          </Step>
          <Step icon={Layers} title="Color in layers">
            Add a layer
            <Key of="layer.add" /> and drag it under your lines. Set Fill
            <Key of="tool.fill" /> to sample all layers, and click inside a shape.
          </Step>
          <Step icon={Clapperboard} title="Animate">
            Add a drawing
            <Key of="timeline.addDrawing" /> and draw the next pose over the onion skin. Drag a drawing’s edge
            in the Timeline to hold it longer, then play
            <Key of="timeline.togglePlay" />.
          </Step>
          <Step icon={Download} title="Keep and share">
            Every edit is saved in this browser. File › Save
            <Key of="file.save" /> makes a file to keep, and Export
            <Key of="file.export" /> a picture, a GIF or a video.
          </Step>
          <Step icon={Search} title="Find the rest">
            Find a Command
            <Key of="help.findCommand" /> searches all that Ithaca can do. The bar at the bottom says how to
            use the current tool.
          </Step>
        </ol>
        <div className="row dialog-actions">
          <Button onClick={openSample}>Open the sample animation</Button>
          <Button variant="primary" onClick={onClose}>
            Start drawing
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
