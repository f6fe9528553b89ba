import type { Rect, Size } from '../pixels/geometry';
import { canvasClip, type Clip, narrowed } from './clip';
import { inRange } from './limits';
import { IDENTITY, type Matrix, product, rotation, scaling, translation } from './matrix';
import { copyOfSettings, Settings } from './settings';

/** The key to a guarded state. */
export type Cookie = symbol;

interface SavedState {
  readonly settings: Partial<Settings>;
  readonly user: Matrix;
  readonly meta: Matrix;
  readonly clip: Clip;
  readonly cookie: Cookie | undefined;
}

function checked(matrix: Matrix): Matrix {
  for (const name of ['a', 'b', 'c', 'd', 'e', 'f'] as const)
    inRange(`The transform's ${name}`, matrix[name]);
  return matrix;
}

/** The settings, transforms and clip of a context, with the stack that saves them. */
export class DrawingState extends Settings {
  protected clip: Clip;
  private user = IDENTITY;
  private meta = IDENTITY;
  private readonly wholeCanvas: Clip;
  private readonly saved: SavedState[] = [];

  constructor(canvas: Size) {
    super();
    this.clip = this.wholeCanvas = canvasClip(canvas);
  }

  get userTransform(): Matrix {
    return this.user;
  }

  /** Applies after the user transform. Only `userToMeta` and `restore` change it. */
  get metaTransform(): Matrix {
    return this.meta;
  }

  /** From user coordinates to the canvas. */
  get finalTransform(): Matrix {
    return product(this.meta, this.user);
  }

  setTransform(matrix: Matrix): void {
    this.user = checked(matrix);
  }

  resetTransform(): void {
    this.user = IDENTITY;
  }

  /** Shapes go through `matrix` first, and then through the transform so far. */
  transform(matrix: Matrix): void {
    this.setTransform(product(this.user, checked(matrix)));
  }

  translate(x: number, y: number): void {
    this.transform(translation(x, y));
  }

  scale(x: number, y = x): void {
    this.transform(scaling(x, y));
  }

  /** In radians, clockwise. */
  rotate(angle: number): void {
    this.transform(rotation(inRange('The angle', angle)));
  }

  /** Moves the user transform into the meta transform, where code that sets or resets its own cannot undo it. */
  userToMeta(): void {
    this.meta = checked(this.finalTransform);
    this.user = IDENTITY;
  }

  /** Narrows the clip to a rectangle in user coordinates. */
  clipToRect(rect: Rect): void {
    this.clip = narrowed(this.clip, rect, this.finalTransform);
  }

  /** Goes back to the clip of the last saved state, or to the whole canvas. */
  restoreClip(): void {
    this.clip = this.saved.at(-1)?.clip ?? this.wholeCanvas;
  }

  save(): void {
    this.push(undefined);
  }

  /** Saves a state that only the cookie restores, so that no stray `restore` gets past it. */
  saveGuarded(): Cookie {
    const cookie = Symbol('cookie');
    this.push(cookie);
    return cookie;
  }

  /** Restores the last saved state, or with a cookie the state that it guards, dropping any saved since. */
  restore(cookie?: Cookie): void {
    const index = cookie ? this.saved.findIndex((state) => state.cookie === cookie) : this.saved.length - 1;
    const state = this.saved[index];
    if (!state)
      throw new Error(cookie ? 'This cookie guards no saved state.' : 'There is no saved state to restore.');
    if (state.cookie !== cookie)
      throw new Error('The last saved state is guarded. Restore it with its cookie.');
    this.saved.length = index;
    Object.assign(this, state.settings);
    ({ user: this.user, meta: this.meta, clip: this.clip } = state);
  }

  private push(cookie: Cookie | undefined): void {
    this.saved.push({
      settings: copyOfSettings(this),
      user: this.user,
      meta: this.meta,
      clip: this.clip,
      cookie,
    });
  }
}
