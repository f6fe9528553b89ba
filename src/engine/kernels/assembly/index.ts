import {
  OP_CLEAR,
  OP_COMPOSITE,
  OP_COPY,
  OP_CROP,
  OP_DAB,
  OP_FILL,
  OP_FROM_RGBA8,
  OP_GRADIENT,
  OP_HALVE,
  OP_MAKE_OPAQUE,
  OP_LAY_DOWN,
  OP_PAPER,
  OP_PATTERN,
  OP_PICK_UP,
  OP_RASTERIZE,
  OP_RECOLOR,
  OP_REVEAL,
  OP_SET_ALPHA,
  OP_STAMP,
  OP_STENCIL,
  OP_TINT,
  OP_TO_RGBA8,
  OP_UNPACK,
} from '../layout';
import { clearBytes, copyBytes } from './bulk';
import { setAlpha } from './alpha-modes';
import { composite } from './composite';
import { dab } from './dab';
import { gradient } from './gradient';
import { halve } from './halve';
import { makeOpaque, recolor, reveal } from './masking';
import { paper } from './paper';
import { pattern, stencil } from './pattern';
import { rasterize } from './rasterize';
import { runRaster } from './raster';
import { address, real, word } from './record';
import { fromRgba8, toRgba8 } from './rgba8';
import { layDown, pickUp } from './smudge';
import { stamp } from './stamp';
import { crop, fill } from './tile';
import { compositeTinted } from './tint';
import { unpack } from './unpack';

export { hashBytes, pack, sameBytes } from './pack';
export { classify } from './tile';
export { unpack };

export function runGroup(table: usize, group: i32, temporaries: usize): void {
  const end = <usize>word(table, group + 1);
  for (let op = <usize>word(table, group); op < end; op += 4 * (word(op, 0) >> 8)) {
    const target = address(op, 1, temporaries);
    switch (word(op, 0) & 255) {
      case OP_FILL:
        fill(target, word(op, 2), word(op, 3));
        break;
      case OP_COPY:
        copyBytes(target, address(op, 2, temporaries), word(op, 3));
        break;
      case OP_CLEAR:
        clearBytes(target, word(op, 2));
        break;
      case OP_CROP:
        crop(target, word(op, 2), word(op, 3));
        break;
      case OP_COMPOSITE:
        composite(
          target,
          address(op, 2, temporaries),
          word(op, 3),
          word(op, 4),
          address(op, 5, temporaries),
          word(op, 6),
          word(op, 7),
          word(op, 8),
          word(op, 9),
        );
        break;
      case OP_REVEAL:
        reveal(target, address(op, 2, temporaries), word(op, 3));
        break;
      case OP_MAKE_OPAQUE:
        makeOpaque(target);
        break;
      case OP_RECOLOR:
        recolor(target, address(op, 2, temporaries));
        break;
      case OP_TINT:
        compositeTinted(target, address(op, 2, temporaries), word(op, 3), word(op, 4), word(op, 5));
        break;
      case OP_DAB:
        dab(target, real(op, 2), real(op, 3), real(op, 4), real(op, 5), word(op, 6), word(op, 7));
        break;
      case OP_STAMP:
        stamp(target, op);
        break;
      case OP_PAPER:
        paper(target, address(op, 2, temporaries), word(op, 3), word(op, 4), word(op, 5));
        break;
      case OP_SET_ALPHA:
        setAlpha(target, address(op, 2, temporaries), address(op, 3, temporaries), word(op, 4), word(op, 5));
        break;
      case OP_PICK_UP:
        pickUp(target, op);
        break;
      case OP_LAY_DOWN:
        layDown(target, address(op, 6, temporaries), op);
        break;
      case OP_UNPACK:
        unpack(target, word(op, 2), word(op, 3));
        break;
      case OP_HALVE:
        halve(target, word(op, 2), address(op, 3, temporaries));
        break;
      case OP_TO_RGBA8:
        toRgba8(target, word(op, 2), address(op, 3, temporaries));
        break;
      case OP_FROM_RGBA8:
        fromRgba8(target, word(op, 2), word(op, 3));
        break;
      case OP_RASTERIZE:
        rasterize(
          target,
          address(op, 2, temporaries),
          word(op, 3),
          word(op, 4),
          word(op, 5),
          word(op, 6),
          word(op, 7),
          word(op, 8),
        );
        break;
      case OP_GRADIENT:
        gradient(target, word(op, 2), address(op, 3, temporaries), word(op, 4), word(op, 5), word(op, 6));
        break;
      case OP_PATTERN:
        pattern(target, word(op, 2), address(op, 3, temporaries), word(op, 4), word(op, 5), word(op, 6));
        break;
      case OP_STENCIL:
        stencil(target, address(op, 2, temporaries));
        break;
      default:
        runRaster(op, target, temporaries);
    }
  }
}
