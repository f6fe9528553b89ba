import type { Color } from '../pixels/color';
import type { Point, Rect } from '../pixels/geometry';

export interface TextStyle {
  /** Its full name, such as "Lora Italic". */
  readonly font: string;
  /** Of an em, in pixels. */
  readonly size: number;
  readonly align: 'left' | 'center' | 'right';
  /** With 'auto', each line goes by its first letter. */
  readonly direction: 'auto' | 'ltr' | 'rtl';
  /** A multiple of the font's own distance between lines. */
  readonly lineSpacing: number;
  /** In ems. */
  readonly letterSpacing: number;
  /** How far the outline reaches beyond the letters, in pixels. */
  readonly outlineWidth: number;
  /** A CSS color. */
  readonly outlineColor: string;
}

/** All that the user decides about a piece of text. */
export interface TextBlock extends TextStyle {
  readonly content: string;
  readonly color: Color;
  /** On the first baseline: at the block's left, middle or right, as it is aligned. */
  readonly anchor: Point;
}

/** What a text layer's pixels were drawn from. It is plain data, and showing the layer needs none of it. */
export interface LayerText {
  readonly block: TextBlock;
  /** The room that the lines take, so that they can be pointed at without their font. */
  readonly box: Rect;
  /** The pixels were drawn while a font was out of reach, and should be drawn again when it is back. */
  readonly isProvisional: boolean;
}
