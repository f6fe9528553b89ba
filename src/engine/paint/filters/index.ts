export { gaussianBlurred } from '../raster/blur';
export { colorToAlpha, mapped, transferred, withHue } from './adjustments';
export { outlined, pixelated, shadowed, sharpened, throughFunction, withNoise } from './effects';
export { motionBlurred } from './motion-blur';
