import { createStore } from 'zustand';
import type { Document } from '@/engine/document/document';
import type { Place } from '@/engine/document/places';
import { Session } from '@/engine/document/session';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import { KeyedStore } from '@/io/storage/keyed-store';
import type { Toolkit } from '@/shell/toolkit';
import { createBrushSettings } from './brush/brush-settings';
import { PresetLibrary } from './brush/presets/preset-library';
import { CanvasView } from './canvas/canvas-view';
import { createColors } from './color/colors';
import { NO_SYMMETRY } from './guides/symmetry-settings';
import { Mixer } from './color/mixer';
import { RecentColors } from './color/recent-colors';
import { IdleQueue } from './idle-queue';
import { createInputSettings } from './input/input-settings';
import { Keeper } from './keeping/keeper';
import { LayerView } from './layer-view';
import { keepHouse } from './memory/housekeeping';
import { createMemorySettings, followSettings } from './memory/memory-settings';
import { currentDrawing, type PaintTargetRule } from './paint-target';
import { PaletteLibrary } from './palettes/palette-library';
import { Reference } from './reference/reference';
import { Thumbnails } from './thumbnails';
import { ToolBox } from './tools/tool-box';
import { Viewport } from './view/viewport';

/** Opens a kind of file that needs an editor of its own, with the files that come with it. */
export interface Opener {
  /** With their dots, for file pickers. */
  readonly extensions: readonly string[];
  takes(files: readonly File[]): boolean;
  /** Resolves with the notes on what could not be kept. Unless it `mayAsk`, it shows no dialog. */
  open(files: readonly File[], mayAsk: boolean): Promise<string[]>;
}

/** All that stays when one editor takes over from another: the document, its history, the view and the tools. */
export class Workspace {
  readonly session: Session;
  readonly layerView: LayerView;
  readonly viewport: Viewport;
  readonly canvas: CanvasView;
  readonly idleQueue: IdleQueue;
  readonly thumbnails: Thumbnails;
  readonly tools = new ToolBox();
  readonly colors;
  readonly mixer: Mixer;
  readonly recentColors: RecentColors;
  readonly palettes: PaletteLibrary;
  readonly reference = new Reference();
  readonly brushes;
  readonly presets = new PresetLibrary(new KeyedStore('brushes'));
  readonly symmetry = createStore(() => NO_SYMMETRY);
  readonly inputSettings;
  readonly memorySettings;
  readonly keeper: Keeper;
  /** Where the tools' paint goes. An editor can put its own rule here. */
  paintTarget: PaintTargetRule = currentDrawing;
  /** The drawings that the user has selected besides the current one. An editor with a timeline puts its own here. */
  selectedDrawings = (): Place[] => [];
  readonly openers: Opener[] = [];
  readonly usedBytes = createStore(() => 0);

  constructor(
    readonly toolkit: Toolkit,
    readonly engine: PixelEngine,
    document: Document,
  ) {
    this.session = new Session(engine, document);
    this.memorySettings = createMemorySettings(toolkit.preferences);
    followSettings(engine, this.memorySettings);
    this.layerView = new LayerView(this.session);
    this.viewport = new Viewport(() => this.session.document);
    this.session.subscribe(({ opened }, previous) => opened === previous.opened || this.viewport.reset());
    this.canvas = new CanvasView(engine, this.session, this.viewport, this.layerView);
    this.idleQueue = new IdleQueue(this.session);
    this.thumbnails = new Thumbnails(engine, this.idleQueue);
    this.colors = createColors(toolkit.preferences);
    this.mixer = new Mixer(this.colors);
    this.recentColors = new RecentColors(toolkit.preferences, this.session);
    this.palettes = new PaletteLibrary(toolkit.preferences, () =>
      toolkit.notices.show(
        'The browser would not store this palette change. Export the palette to keep it.',
        'problem',
      ),
    );
    this.keeper = new Keeper(engine, this.session, this.idleQueue, toolkit);
    this.brushes = createBrushSettings(toolkit.preferences);
    this.inputSettings = createInputSettings(toolkit.preferences);

    for (const store of [
      this.session,
      this.layerView.store,
      this.viewport.store,
      this.tools.store,
      this.palettes.store,
      this.reference.store,
    ])
      store.subscribe(toolkit.commands.stateChanged.emit);
    keepHouse(engine, this.session, this.idleQueue, {
      onMeasured: (bytes) => this.usedBytes.setState(bytes, true),
      onStepsDropped: () =>
        toolkit.notices.show('Memory is running low, so the oldest undo steps were dropped.'),
    });
  }
}
