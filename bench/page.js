import { PixelEngine } from '@/engine/pixels/pixel-engine';

/** The engine as the app has it. */
export const startEngine = () => PixelEngine.create();
