export type SelectionMode = 'replace' | 'add' | 'subtract' | 'intersect';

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
  'color.setSecondary': { color: string };
  /** `radius` is in whole pixels, and 0 picks a single one. */
  'eyedropper.set': { sample?: 'layer' | 'all'; radius?: number };
  'tool.select': { tool: string };
  /**
   * Sets the brush of the eraser or the smudge tool if that is in hand, and otherwise that of the brush tool.
   * `size` is a diameter. Every other setting of a brush file is taken too.
   */
  'brush.set': {
    preset?: string;
    size?: number;
    hardness?: number;
    opacity?: number;
    flow?: number;
    stabilizer?: number;
  };
  /** As a click in the Brushes tab does, this also selects the tool that the preset is for. */
  'brush.use': { preset: string };
  /** `x` and `y` place the center, in fractions of the canvas. */
  'brush.setSymmetry': {
    kind?: 'none' | 'leftRight' | 'topBottom' | 'fourWay' | 'radial' | 'kaleidoscope';
    segments?: number;
    x?: number;
    y?: number;
  };
  'view.fit': void;
  /** About the view's center; 1 is 100%. */
  'view.zoom': { scale: number };
  /** Absolute, clockwise. */
  'view.rotate': { degrees: number };
  /** Brings a point of the document to the middle of the view. */
  'view.centerOn': { x: number; y: number };
  'view.setTheme': { theme: 'dark' | 'light' | 'system' };
  /** Above the active layer, and becomes active. In a film it is animated. */
  'layer.add': { name?: string };
  /**
   * With `mask`, paint goes to the layer's mask. `extend` adds the layer to the selected ones or takes it out
   * ('toggle'), or selects all from the active layer to this one ('range').
   */
  'layer.select': { id: string; mask?: boolean; extend?: 'toggle' | 'range' };
  /**
   * Of the active layer, unless `id` or `ids` name others. Blend modes that CSS has go by their CSS names
   * ('color-dodge'), and the others likewise ('vivid-light'). A group can also be 'pass-through'.
   */
  'layer.set': {
    id?: string;
    ids?: string[];
    name?: string;
    visible?: boolean;
    opacity?: number;
    blend?: string;
    clipped?: boolean;
    locked?: boolean;
    alphaLocked?: boolean;
  };
  /** Puts the selected layers into a new group, which becomes active. */
  'layer.group': { name?: string };
  'layer.ungroup': void;
  /** Moves layers next to the layer `target`, or to the top of that group. */
  'layer.place': { ids: string[]; target: string; where: 'above' | 'below' | 'inside' };
  /** The mask shows all, and paint goes to it. */
  'layer.addMask': void;
  /**
   * Merges the selected layers or group, or else the active layer into the one below. Like 'layer.flatten', it
   * rejects without `force` if it might change the picture or drop hidden layers.
   */
  'layer.mergeDown': { force?: boolean };
  'layer.mergeVisible': { force?: boolean };
  'layer.flatten': { force?: boolean };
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
  /** `mode` says how it joins the selection so far, and is 'replace' unless told. */
  'select.rect': { x: number; y: number; width: number; height: number; mode?: SelectionMode };
  'select.ellipse': { x: number; y: number; width: number; height: number; mode?: SelectionMode };
  'select.polygon': { points: { x: number; y: number }[]; mode?: SelectionMode };
  'select.none': void;
  /**
   * `gap`: openings up to this many pixels wide count as closed. `grow`: pixels to spread under the lines. Unless told,
   * the tolerance is 0.1, both of those are 0, and it samples the layer.
   */
  'fill.at': {
    x: number;
    y: number;
    tolerance?: number;
    gap?: number;
    grow?: number;
    sample?: 'layer' | 'all' | 'reference';
    contiguous?: boolean;
    behind?: boolean;
  };
  /** Moves the selection, or else the selected layers or drawings. */
  'edit.move': { x: number; y: number };
  'filter.gaussianBlur': { sigma: number };
  'image.resize': {
    width: number;
    height: number;
    filter?: 'nearest' | 'bilinear' | 'bicubic' | 'lanczos' | 'area';
  };
  /** Times are in seconds. */
  'sound.set': { offset?: number; trimStart?: number; trimEnd?: number; volume?: number; muted?: boolean };
}
