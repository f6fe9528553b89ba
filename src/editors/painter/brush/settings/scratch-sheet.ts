import { Stroke } from '@/engine/paint/stroke';
import type { Size } from '@/engine/pixels/geometry';
import type { Marker } from '@/engine/pixels/marker';
import type { Root } from '@/engine/pixels/pixel-engine';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { followDrag } from '@/ui/drag';
import { samplesOf, tiltOf } from '../../input/pen';
import { ToolDrag } from '../../input/tool-drag';
import type { ToolGesture, ToolPointer } from '../../tools/tool';
import type { Workspace } from '../../workspace';
import { asUsedBy, brushToolOf } from '../brush-settings';
import { freshSeed, keepFlowing } from '../marking';
import { sampleStroke, showImage } from '../sample-stroke';

/** The picture on a scratch pad. Until the user draws on it, it shows a sample of the brush in hand. */
export class ScratchSheet implements Root {
  private image = TiledImage.EMPTY;
  private isUsed = false;
  private withdrawSample: (() => void) | undefined;
  private readonly endings: (() => void)[];

  constructor(
    private readonly workspace: Workspace,
    private readonly canvas: HTMLCanvasElement,
  ) {
    const { brushes, colors, engine, tools } = workspace;
    const observer = new ResizeObserver(() => this.refresh());
    observer.observe(canvas);
    this.endings = [
      ...[brushes, colors, tools.store].map((store) => store.subscribe(() => this.refresh())),
      engine.addRoot(this),
      () => observer.disconnect(),
      () => this.withdrawSample?.(),
    ];
  }

  markTiles(marker: Marker): void {
    marker.keep(this.image.root);
  }

  clear(): void {
    this.isUsed = false;
    this.refresh();
  }

  press(down: PointerEvent): void {
    if (down.button !== 0) return;
    const { left, top } = this.canvas.getBoundingClientRect();
    const pointerOf = (event: PointerEvent): ToolPointer => {
      const inView = { x: event.clientX - left, y: event.clientY - top };
      return {
        ...inView,
        inView,
        pressure: event.pressure,
        tilt: tiltOf(event),
        time: event.timeStamp,
        shiftKey: false,
        altKey: false,
      };
    };
    const { pressureCurve } = this.workspace.inputSettings.getState();
    const drag = new ToolDrag(
      { begin: (first) => this.begin(first) },
      down.pointerType,
      pointerOf(down),
      pressureCurve,
    );
    followDrag(down, {
      move: (event) => drag.move(samplesOf(event).map(pointerOf)),
      end: (event) => (event ? drag.complete(pointerOf(event)) : drag.cancel()),
    });
  }

  dispose(): void {
    for (const end of this.endings) end();
  }

  private get size(): Size {
    return { width: this.canvas.clientWidth, height: this.canvas.clientHeight };
  }

  private get paint() {
    const { brushes, colors, tools } = this.workspace;
    const tool = brushToolOf(tools);
    return {
      brush: asUsedBy(tool, brushes.getState()[tool].settings),
      color: colors.getState().primary,
      canvas: this.size,
    };
  }

  private refresh(): void {
    this.withdrawSample?.();
    this.withdrawSample = this.workspace.idleQueue.add(() => {
      if (this.size.width === 0) return;
      if (!this.isUsed) this.image = sampleStroke(this.workspace.engine, this.paint);
      this.show(this.image);
    });
  }

  private show(image: TiledImage): void {
    showImage(this.workspace.engine, image, this.size, this.canvas);
  }

  private begin(first: ToolPointer): ToolGesture {
    const { engine, toolkit } = this.workspace;
    const { paint } = this;
    this.withdrawSample?.();
    this.isUsed = true;
    const stroke = new Stroke(engine, this.image, { ...paint, zoom: 1, seed: freshSeed() });
    const flow = keepFlowing(paint.brush, stroke, (image) => this.show(image), toolkit.report);
    const end = (image: TiledImage): void => {
      flow.stop();
      this.show((this.image = image));
      stroke.dispose();
    };
    flow.extend([first]);
    return { move: flow.extend, complete: () => end(stroke.finish()), cancel: () => end(this.image) };
  }
}
