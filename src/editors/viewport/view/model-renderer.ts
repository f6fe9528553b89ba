import {
  AmbientLight,
  DirectionalLight,
  DoubleSide,
  FrontSide,
  Group,
  Mesh,
  MeshLambertMaterial,
  type PerspectiveCamera,
  Scene,
  WebGLRenderer,
} from 'three';
import type { Size } from '@/engine/pixels/geometry';
import { isPaintable, type Part } from '@/io/formats/model/parts';
import type { Workspace } from '../../painter/workspace';
import { sheetsOf } from '../files/sheets';
import { isShown, type ModelState } from '../model-state';
import { TextureSet } from './texture-set';

/** The share of the light that comes from everywhere. The rest comes from beside the camera. */
const AMBIENT_SHARE = 0.4;

/** Where an opaque material's texture is clear, it shows the canvas's checkers and not black. */
const CHECKERS = `
  #ifdef USE_MAP
    vec4 texel = texture2D(map, vMapUv);
    vec2 checker = floor(gl_FragCoord.xy / 8.0);
    diffuseColor.rgb *= mix(vec3(0.6 + 0.3 * mod(checker.x + checker.y, 2.0)), texel.rgb, texel.a);
  #endif`;

function materialFor({ skin }: Part): MeshLambertMaterial {
  const material = new MeshLambertMaterial({
    side: skin.isTwoSided ? DoubleSide : FrontSide,
    transparent: skin.isBlended,
    alphaTest: skin.cutoff,
    opacity: skin.factor[3],
  });
  if (!skin.isBlended && skin.cutoff === 0)
    material.onBeforeCompile = (shader) => {
      shader.fragmentShader = shader.fragmentShader.replace('#include <map_fragment>', CHECKERS);
    };
  return material;
}

/** Draws the model. All that it holds comes from the document, so it can be thrown away at any time. */
export class ModelRenderer {
  private readonly renderer: WebGLRenderer;
  private readonly textures: TextureSet;
  private readonly scene = new Scene();
  private readonly model = new Group();
  private readonly ambient = new AmbientLight();
  private readonly lamp = new DirectionalLight();
  private parts: readonly Part[] = [];
  private meshes: Mesh<Part['geometry'], MeshLambertMaterial>[] = [];

  constructor(
    private readonly workspace: Workspace,
    context: WebGL2RenderingContext,
    onChange: () => void,
  ) {
    this.renderer = new WebGLRenderer({ canvas: context.canvas, context, alpha: true });
    this.textures = new TextureSet(workspace, this.renderer, onChange);
    this.scene.add(this.model, this.ambient, this.lamp);
  }

  draw(state: ModelState, camera: PerspectiveCamera, { width, height }: Size): void {
    const { renderer } = this;
    if (state.parts !== this.parts) this.build(state.parts);
    this.dress(state);
    this.ambient.intensity = Math.PI * (state.isLit ? AMBIENT_SHARE : 1);
    this.lamp.intensity = Math.PI - this.ambient.intensity;
    this.lamp.position.set(-0.35, 0.45, 1).applyQuaternion(camera.quaternion);
    const pixels = [width, height].map((side) => Math.floor(side * devicePixelRatio)) as [number, number];
    if (renderer.domElement.width !== pixels[0] || renderer.domElement.height !== pixels[1])
      renderer.setSize(...pixels, false);
    renderer.render(this.scene, camera);
  }

  dispose(): void {
    this.build([]);
    this.renderer.dispose();
  }

  private build(parts: readonly Part[]): void {
    for (const { geometry, material } of this.meshes) {
      geometry.dispose();
      material.dispose();
    }
    this.textures.clear();
    this.model.clear();
    this.parts = parts;
    this.meshes = parts.map((part) => new Mesh(part.geometry, materialFor(part)));
    for (const mesh of this.meshes) this.model.add(mesh);
  }

  private dress(state: ModelState): void {
    const { layerView, session } = this.workspace;
    const { shown } = session;
    const sheets = shown.model
      ? sheetsOf({ ...shown, layers: layerView.shown(shown.layers) }, shown.model)
      : [];
    this.parts.forEach((part, index) => {
      const { skin } = part;
      const mesh = this.meshes[index]!;
      const { material } = mesh;
      const sheet = sheets.find(({ texture }) => texture === skin.texture);
      const map = (isPaintable(part) && this.textures.textureOf(skin, sheet)) || null;
      if (map !== material.map) Object.assign(material, { map, needsUpdate: true });
      // A blank texture starts in the material's color, and takes its place.
      material.color.fromArray(map && !skin.picture ? [1, 1, 1] : skin.factor);
      mesh.visible = isShown(part, state);
    });
  }
}
