// This brings in HarfBuzz, so import it with `import()`. Its types, and carets.ts, can be imported as usual.

export { Font } from './font';
export { GlyphBuffer, type ShapedRun, type ShapeOptions, type TextFlags } from './glyph-buffer';
export { layoutText, type TextFormat, type TextLayout } from './layout';
