import { until } from '@/shell/editor';
import type { Workspace } from '../../painter/workspace';
import type { ModelStore } from '../model-state';
import { ModelRenderer } from './model-renderer';
import { Orbit } from './orbit';

const NO_WEBGL =
  'The 3D view needs WebGL2, which this browser lacks or has turned off. You can still paint on the flat canvas and export the model.';
const CONTEXT_LOST =
  'The browser has reset its graphics. Your paint is safe, and the 3D view returns when it can.';

/** The model on the screen. It lives outside React, as long as its editor. */
export class ModelView {
  readonly element = Object.assign(document.createElement('div'), {
    className: 'canvas-view model-view',
    tabIndex: 0,
    role: 'application',
    ariaLabel: 'Model: arrow keys orbit, with Shift they pan, and Page Up and Page Down zoom',
  });
  readonly orbit = new Orbit(() => this.refresh());
  private readonly canvas = Object.assign(document.createElement('canvas'), {
    role: 'img',
    ariaLabel: '3D view',
  });
  private renderer: ModelRenderer | undefined;
  private frameRequest: number | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly store: ModelStore,
  ) {
    this.element.append(this.canvas);
  }

  start(signal: AbortSignal): void {
    const { canvas, element, store, workspace } = this;
    const context = canvas.getContext('webgl2', { antialias: true });
    if (!context) return store.setState({ problem: NO_WEBGL });

    const begin = (): void => {
      this.renderer = new ModelRenderer(workspace, context, this.refresh);
      store.setState({ problem: undefined });
    };
    const stop = (): void => {
      this.renderer?.dispose();
      this.renderer = undefined;
    };
    const onLost = (event: Event): void => {
      // Without this the browser never gives the context back.
      event.preventDefault();
      stop();
      store.setState({ problem: CONTEXT_LOST });
    };
    canvas.addEventListener('webglcontextlost', onLost, { signal });
    canvas.addEventListener('webglcontextrestored', begin, { signal });
    const observer = new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = element;
      if (width === 0 || height === 0) return;
      this.orbit.resize({ width, height });
      this.draw();
    });
    observer.observe(element);
    until(
      signal,
      workspace.session.onPictureChange(this.refresh),
      workspace.layerView.store.subscribe(this.refresh),
      store.subscribe(this.refresh),
      () => observer.disconnect(),
      stop,
      // A page may have only a few contexts.
      () => context.getExtension('WEBGL_lose_context')?.loseContext(),
    );
    begin();
  }

  private readonly refresh = (): void => {
    this.frameRequest ??= requestAnimationFrame(() => this.draw());
  };

  private draw(): void {
    if (this.frameRequest !== undefined) cancelAnimationFrame(this.frameRequest);
    this.frameRequest = undefined;
    const endExemption = this.workspace.engine.store.heap.exempt();
    try {
      this.renderer?.draw(this.store.getState(), this.orbit.camera, this.orbit.lens);
    } finally {
      endExemption();
    }
  }
}
