// The public API. All that is here is a promise for good: add to it, and never remove or change.
import type { CommandArgs } from './command-args.js';
import type { DrawingContext, Pixels, Point, Rect } from './drawing-types.js';
import type { Menus } from './menu-types.js';

export type * from './command-args.js';
export type * from './drawing-types.js';
export type * from './menu-types.js';

/** Scripts reach this as `window.ithaca`. An extension gets its own, which removes all that it added when it ends. */
export interface Ithaca {
  readonly version: string;
  /** Resolves when all input is painted, the screen is current and no open, export or filter runs. */
  idle(): Promise<void>;
  commands: Commands;
  menus: Menus;
  tabs: { add(tab: Tab): Disposable };
  tools: { add(tool: Tool): Disposable };
  filters: { add(filter: Filter): Disposable };
  events: Events;
  extensions: { add(extension: Extension): Disposable };
  document: DocumentApi;
  files: Files;
  view: View;
  memory: Memory;
}

export interface Disposable {
  dispose(): void;
}

/** Disposing an extension removes all that it added through `api`. So does an error in `activate`. */
export interface Extension {
  id: string;
  activate(api: Ithaca): unknown;
}

export interface CommandDefinition {
  id: string;
  label: string;
  category?: string;
  tooltip?: string;
  /** SVG path data, stroked on a 24 × 24 grid. */
  icon?: string;
  /** Chords such as 'Mod+Shift+Z' or 'F8'. Mod is Cmd on a Mac and Ctrl elsewhere. */
  keys?: string[];
  run(args?: unknown): unknown;
  enabled?(): boolean;
  checked?(): boolean;
  visible?(): boolean;
}

export interface Commands {
  /** A chord that is in use is taken over until the command is disposed. An id that is in use throws. */
  add(command: CommandDefinition): Disposable;
  list(): { id: string; label: string; category: string; keys: string[] }[];
  /** Rejects, changing nothing, for an unknown or disabled command or for wrong arguments. */
  execute<Id extends keyof CommandArgs>(id: Id, args?: CommandArgs[Id]): Promise<void>;
  execute(id: string, args?: unknown): Promise<void>;
}

export interface Tab {
  id: string;
  title: string;
  /** Called each time that the tab opens. It may return a function that cleans up. */
  mount(host: HTMLElement): void | (() => void);
}

/** `x` and `y` are in the document. */
export interface ToolPointer extends Point {
  pressure: number;
  shiftKey: boolean;
  altKey: boolean;
}

export interface ToolGesture {
  move?(pointer: ToolPointer): void;
  /** The pointer has lifted. */
  complete?(): void;
  /** The user has called the gesture off. */
  cancel?(): void;
}

/** A tool gets a button in the rail, and the command `tool.<id>`. */
export interface Tool extends Pick<CommandDefinition, 'id' | 'label' | 'icon' | 'keys'> {
  /** Shown in the status bar. */
  hint?: string;
  begin(pointer: ToolPointer): ToolGesture | void;
}

/** A part of a drawing, for a filter to change in place. */
export interface FilterPixels extends Rect {
  /** Red, green, blue and alpha of each pixel, premultiplied, from 0 to 1. */
  data: Float32Array;
  /** Pixels here for each of the document's. It is below 1 for a preview in a zoomed-out view. */
  scale: number;
}

/** A filter gets an entry in the Filter menu, a dialog with a live preview, and the command `filter.<id>`. */
export interface Filter {
  id: string;
  label: string;
  /** Each becomes a slider. */
  settings?: Record<string, { label: string; value: number; min: number; max: number; unit?: string }>;
  /** How many pixels around each part it needs to see, up to 256. Changes to those are dropped. */
  margin?: number;
  /** Called for one part of the drawing after another. */
  apply(pixels: FilterPixels, settings: Record<string, number>): void;
}

export interface Events {
  /** After an edit, an undo or the opening of another document. */
  on(event: 'document', listener: () => void): Disposable;
  on(event: 'frame', listener: (frame: number) => void): Disposable;
  on(event: 'tool', listener: (tool: string) => void): Disposable;
}

export interface Overlay extends Disposable {
  /** Says that `draw` would now draw something else. */
  redraw(): void;
}

export interface View {
  /** Document coordinates to the page's client coordinates. */
  toClient(x: number, y: number): Point;
  /** Draws over the picture on the screen, in document coordinates. `pixel` is the size of a CSS pixel in them. */
  addOverlay(draw: (context: CanvasRenderingContext2D, pixel: number) => void): Overlay;
}

export interface Memory {
  /** `usedBytes`: all live pixel memory (tiles of every kind, history, caches). `reservedBytes`: all arenas. */
  stats(): { usedBytes: number; reservedBytes: number };
  /** Does now what idle time would: drops caches, frees dead tiles, compresses, defragments. */
  compact(): Promise<void>;
}

export interface LayerInfo {
  id: string;
  name: string;
  /** 'paint' or 'group'. Later versions may add kinds. */
  kind: string;
  parent?: string;
  visible: boolean;
  opacity: number;
  /** A blend mode, or 'pass-through' for a group. */
  blend: string;
  /** These four are missing where they do not apply. */
  clipped?: boolean;
  locked?: boolean;
  alphaLocked?: boolean;
  mask?: 'on' | 'off';
}

export interface DocumentInfo {
  name: string;
  width: number;
  height: number;
  fps: number;
  /** Up to the end of the last drawing, whatever the play range; 1 for a still picture. */
  frameCount: number;
  frame: number;
  activeLayer: string;
  /** Flat, bottom to top. */
  layers: LayerInfo[];
}

export interface DocumentApi {
  info(): DocumentInfo;
  /** Straight-alpha 8-bit RGBA. By default the whole composite of the current frame, without overlays. */
  readPixels(options?: { frame?: number; layer?: string; rect?: Rect }): Pixels;
  /** Draws on the active layer's current drawing, within the selection, as one undo step. If `paint` throws, nothing changes. */
  draw(label: string, paint: (context: DrawingContext) => void): void;
}

export type ExportFormat =
  | 'ithaca'
  | 'png'
  | 'jpeg'
  | 'webp'
  | 'psd'
  | 'ora'
  | 'layers'
  | 'gif'
  | 'apng'
  | 'mp4'
  | 'webm'
  | 'sequence'
  | 'spritesheet'
  | 'glb';

export interface ExportOptions {
  scale?: number;
  /** Counted from 0. By default the whole film, and for a picture the current frame. */
  range?: [first: number, last: number];
  signal?: AbortSignal;
}

/** A flat picture format. It needs `read`, `write` or both. What they throw is shown to the user. */
export interface Codec {
  /** Such as 'ppm'. */
  extension: string;
  label: string;
  /** Knows a file by its first 4,096 bytes, ahead of the built-in formats. Without it, the file's name decides. */
  matches?(head: Uint8Array): boolean;
  read?(file: Blob): Pixels | Promise<Pixels>;
  write?(pixels: Pixels): Blob | Promise<Blob>;
}

export interface Files {
  /**
   * Opens as a new document; several files are a sequence. `notes` says, as the UI does, what could not be
   * kept. A refusal rejects with the cause and leaves the open document alone.
   */
  open(file: File | File[]): Promise<{ notes: string[] }>;
  /** Also takes a format's extension, such as 'jpg', or that of an added codec. */
  export(format: ExportFormat | (string & {}), options?: ExportOptions): Promise<Blob>;
  /** Adds a picture format to opening and to the export dialog. An extension that is in use throws. */
  addCodec(codec: Codec): Disposable;
}

declare global {
  interface Window {
    /** Set once the editor can be used. */
    ithaca?: Ithaca;
  }
}
