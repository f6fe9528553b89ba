import {
  OP_ADJUST,
  OP_APPROACH,
  OP_BITS_TO_MASK,
  OP_BOX_BLUR,
  OP_CLEAR_OUTSIDE,
  OP_DILATE,
  OP_GATHER,
  OP_MATCH,
  OP_ORIENT,
  OP_RESAMPLE_ROWS,
  OP_WARP,
} from '../layout';
import { adjust } from './adjust';
import { bitsToMask, match } from './bits';
import { boxBlur } from './box-blur';
import { dilate } from './dilate';
import { approach, clearOutside, gather, orient } from './gather';
import { address, real, word } from './record';
import { resampleRows, warp } from './resample';

/** Runs one of the operations that fills, transforms and filters are made of. */
export function runRaster(op: usize, target: usize, temporaries: usize): void {
  switch (word(op, 0) & 255) {
    case OP_GATHER:
      gather(target, op);
      break;
    case OP_ORIENT:
      orient(target, address(op, 2, temporaries), word(op, 3), word(op, 4));
      break;
    case OP_CLEAR_OUTSIDE:
      clearOutside(target, word(op, 2), word(op, 3), word(op, 4), word(op, 5));
      break;
    case OP_APPROACH:
      approach(target, address(op, 2, temporaries), word(op, 3));
      break;
    case OP_BOX_BLUR:
      boxBlur(target, word(op, 2), word(op, 3), real(op, 4), temporaries);
      break;
    case OP_RESAMPLE_ROWS:
      resampleRows(
        target,
        word(op, 2),
        word(op, 3),
        real(op, 4),
        real(op, 5),
        word(op, 6),
        address(op, 7, temporaries),
      );
      break;
    case OP_WARP:
      warp(target, address(op, 2, temporaries), op);
      break;
    case OP_DILATE:
      dilate(target, address(op, 2, temporaries), word(op, 3));
      break;
    case OP_MATCH:
      match(target, address(op, 2, temporaries), word(op, 3), word(op, 4), word(op, 5));
      break;
    case OP_BITS_TO_MASK:
      bitsToMask(target, op + 8);
      break;
    case OP_ADJUST:
      adjust(target, address(op, 2, temporaries), op);
      break;
  }
}
