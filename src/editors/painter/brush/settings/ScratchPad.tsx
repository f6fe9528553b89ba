import { Eraser } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { IconButton } from '@/ui/Button';
import type { Workspace } from '../../workspace';
import { ScratchSheet } from './scratch-sheet';

/** A place to try the brush that leaves the document alone. `children` are buttons to go beside it. */
export function ScratchPad({ workspace, children }: { workspace: Workspace; children: ReactNode }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const sheet = useRef<ScratchSheet>(null);
  useEffect(() => {
    const made = (sheet.current = new ScratchSheet(workspace, canvas.current!));
    return () => made.dispose();
  }, [workspace]);
  return (
    <div className="scratch-pad">
      <canvas
        ref={canvas}
        role="img"
        aria-label="Scratch pad"
        title="Try the brush here"
        onPointerDown={(down) => sheet.current?.press(down.nativeEvent)}
      />
      <div>
        <IconButton icon={Eraser} label="Clear Scratch Pad" onClick={() => sheet.current?.clear()} />
        {children}
      </div>
    </div>
  );
}
