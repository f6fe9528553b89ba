import { Box3, Matrix4, PerspectiveCamera, Sphere, Spherical, Vector3 } from 'three';
import type { Camera } from '@/engine/paint/projection/mesh-view';
import { clamp, type Size } from '@/engine/pixels/geometry';
import type { Part } from '@/io/formats/model/parts';

const FIELD_OF_VIEW = 35;
const HALF_VIEW = Math.tan((FIELD_OF_VIEW * Math.PI) / 360);
const RADIANS_PER_PIXEL = Math.PI / 360;
const MARGIN = 1.1;
/** In radii of the model. */
const DISTANCES = { least: 0.02, most: 50 };

/** A camera that circles a point, and stays upright. Moves are in CSS pixels. */
export class Orbit {
  readonly camera = new PerspectiveCamera(FIELD_OF_VIEW);
  /** The same camera for the engine. It is a new object after each move. */
  lens: Camera = { width: 1, height: 1, matrix: [], near: 0 };
  private readonly target = new Vector3();
  private readonly place = new Spherical();
  private readonly bounds = new Sphere();
  /** Until the user moves in or aside, the model stays framed when the view changes size. */
  private isFramed = true;

  constructor(private readonly onMove: () => void) {}

  resize(size: Size): void {
    this.lens = { ...this.lens, ...size };
    this.update();
  }

  /** Looks from the front, a little from above and from the right. */
  frame(parts: readonly Part[]): void {
    const box = new Box3();
    for (const { geometry } of parts) {
      geometry.computeBoundingBox();
      box.union(geometry.boundingBox!);
    }
    box.getBoundingSphere(this.bounds);
    // The box's corners are far from a round model.
    const corner = new Vector3();
    let reach = 0;
    for (const { geometry } of parts) {
      const positions = geometry.getAttribute('position');
      for (let index = 0; index < positions.count; index++)
        reach = Math.max(reach, corner.fromBufferAttribute(positions, index).distanceTo(this.bounds.center));
    }
    this.bounds.radius = MARGIN * reach;
    this.target.copy(this.bounds.center);
    this.place.set(1, Math.PI * 0.41, Math.PI / 7);
    this.isFramed = true;
    this.update();
  }

  turn(x: number, y: number): void {
    this.place.theta -= x * RADIANS_PER_PIXEL;
    this.place.phi = clamp(this.place.phi - y * RADIANS_PER_PIXEL, 0.001, Math.PI - 0.001);
    this.update();
  }

  pan(x: number, y: number): void {
    const pixel = (2 * HALF_VIEW * this.place.radius) / this.lens.height;
    this.target.add(new Vector3(-x * pixel, y * pixel, 0).applyQuaternion(this.camera.quaternion));
    this.isFramed = false;
    this.update();
  }

  zoom(factor: number): void {
    const { radius } = this;
    this.place.radius = clamp(this.place.radius / factor, DISTANCES.least * radius, DISTANCES.most * radius);
    this.isFramed = false;
    this.update();
  }

  private get radius(): number {
    return this.bounds.radius > 0 ? this.bounds.radius : 1;
  }

  private update(): void {
    const { camera, place, radius, target } = this;
    const { width, height } = this.lens;
    camera.aspect = width / height;
    if (this.isFramed) place.radius = radius / Math.sin(Math.atan(HALF_VIEW * Math.min(1, camera.aspect)));
    camera.position.setFromSpherical(place).add(target);
    camera.lookAt(target);
    camera.near = place.radius / 50;
    camera.far = camera.position.distanceTo(this.bounds.center) + DISTANCES.most * radius;
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
    const toPixels = new Matrix4(
      width / 2,
      0,
      0,
      width / 2,
      0,
      -height / 2,
      0,
      height / 2,
      0,
      0,
      0,
      1,
      0,
      0,
      0,
      0,
    );
    const rows = toPixels.multiply(camera.projectionMatrix).multiply(camera.matrixWorldInverse).transpose();
    this.lens = { width, height, near: camera.near, matrix: rows.elements.slice(0, 12) };
    this.onMove();
  }
}
