/** With arguments a command shows no dialog. Without them it asks, if it needs any. Fractions are 0 to 1. */
export interface CommandArgs {
  /**
   * One empty, active layer, over a background layer (white unless told; none if 'transparent').
   * If `animated`: 24 fps, and the active layer has one blank drawing, on frame 0.
   */
  'file.new': { width: number; height: number; background?: string; animated?: boolean };
  'file.rename': { name: string };
  'edit.undo': void;
  'edit.redo': void;
  'edit.clearHistory': void;
  /** Any CSS color. */
  'color.set': { color: string };
  'tool.select': { tool: string };
  /** Sets the eraser if that is the tool, and otherwise the brush. `size` is a diameter. */
  'brush.set': {
    preset?: string;
    size?: number;
    hardness?: number;
    opacity?: number;
    flow?: number;
    stabilizer?: number;
  };
  'view.fit': void;
  /** About the view's center; 1 is 100%. */
  'view.zoom': { scale: number };
  /** Absolute, clockwise. */
  'view.rotate': { degrees: number };
  'view.setTheme': { theme: 'dark' | 'light' | 'system' };
  /** Above the active layer, and becomes active. In a film it is animated. */
  'layer.add': { name?: string };
  'layer.select': { id: string };
  /** Blend modes that CSS has go by their CSS names ('color-dodge'), and the others likewise ('vivid-light'). */
  'layer.set': { id?: string; name?: string; visible?: boolean; opacity?: number; blend?: string };
  /** `position` counts from the bottom. */
  'layer.move': { id: string; position: number };
  /** The API counts frames from 0, and the screen from 1. */
  'timeline.goTo': { frame: number };
  /** A blank one, one frame long, after the current drawing. The playhead moves to it. */
  'timeline.addDrawing': void;
  /** Of the selected drawings, or the current one. Later ones move along. */
  'timeline.setExposure': { frames: number };
  'timeline.repeat': { times: number };
  'timeline.move': { by: number; layer?: string };
  'timeline.setFps': { fps: number };
  'timeline.setRange': { first: number; last: number };
  /** On the current frame. */
  'timeline.setMarker': { name: string };
  'timeline.setOnionSkin': {
    enabled?: boolean;
    before?: number;
    after?: number;
    opacity?: number;
    wraps?: boolean;
    layers?: string[];
  };
  'timeline.play': void;
  'timeline.pause': void;
  /** Times are in seconds. */
  'sound.set': { offset?: number; trimStart?: number; trimEnd?: number; volume?: number; muted?: boolean };
}
