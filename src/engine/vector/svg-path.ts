import type { Point } from '../pixels/geometry';
import { type Path, PathBuilder } from './path';

const SPACE = /\s*/y;
const SEPARATOR = /\s*,?\s*/y;
const COMMAND = /[MLHVCSQTAZ]/iy;
const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy;
/** An arc's flags are single digits, which need nothing between them. */
const FLAG = /[01]/y;

class Scanner {
  private index = 0;

  constructor(private readonly text: string) {
    this.take(SPACE);
  }

  get isAtEnd(): boolean {
    return this.index === this.text.length;
  }

  command(): string | undefined {
    const letter = this.take(COMMAND);
    this.take(SPACE);
    return letter;
  }

  number(): number {
    return this.operand(NUMBER, 'a number');
  }

  flag(): boolean {
    return this.operand(FLAG, 'a flag, 0 or 1,') === 1;
  }

  fail(expected: string): never {
    const found = this.isAtEnd ? 'ends there' : `has "${this.text.slice(this.index, this.index + 12)}"`;
    throw new SyntaxError(`The path data needs ${expected} at character ${this.index + 1}, but ${found}.`);
  }

  private operand(pattern: RegExp, expected: string): number {
    const value = Number(this.take(pattern) ?? this.fail(expected));
    this.take(SEPARATOR);
    return value;
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.index;
    if (!pattern.test(this.text)) return undefined;
    return this.text.slice(this.index, (this.index = pattern.lastIndex));
  }
}

/** Reads the `d` attribute of SVG. Where a browser would draw the part before a mistake, this throws. */
export function parseSvgPath(text: string): Path {
  const scanner = new Scanner(text);
  const path = new PathBuilder();
  if (!/^\s*(m|$)/i.test(text)) scanner.fail('a move, M or m,');
  /** What numbers without a command of their own mean. */
  let implied: string | undefined;
  let lastCurve: { family: string; control: Point } | undefined;

  while (!scanner.isAtEnd) {
    const letter: string = scanner.command() ?? implied ?? scanner.fail('a command');
    const command = letter.toUpperCase();
    const from = path.currentPoint;
    const origin = letter === command ? { x: 0, y: 0 } : from;
    const readX = (): number => origin.x + scanner.number();
    const readY = (): number => origin.y + scanner.number();
    const readPoint = (): Point => ({ x: readX(), y: readY() });
    const before = lastCurve;
    const mirrored = (family: string): Point =>
      before?.family === family
        ? { x: 2 * from.x - before.control.x, y: 2 * from.y - before.control.y }
        : from;
    implied = letter;
    lastCurve = undefined;

    switch (command) {
      case 'M':
        path.moveTo(readX(), readY());
        implied = letter === 'M' ? 'L' : 'l';
        break;
      case 'L':
        path.lineTo(readX(), readY());
        break;
      case 'H':
        path.lineTo(readX(), from.y);
        break;
      case 'V':
        path.lineTo(from.x, readY());
        break;
      case 'C':
      case 'S': {
        const first = command === 'C' ? readPoint() : mirrored('C');
        const control = readPoint();
        path.cubicTo(first.x, first.y, control.x, control.y, readX(), readY());
        lastCurve = { family: 'C', control };
        break;
      }
      case 'Q':
      case 'T': {
        const control = command === 'Q' ? readPoint() : mirrored('Q');
        path.quadTo(control.x, control.y, readX(), readY());
        lastCurve = { family: 'Q', control };
        break;
      }
      case 'A':
        path.arcTo(
          scanner.number(),
          scanner.number(),
          (scanner.number() / 180) * Math.PI,
          scanner.flag(),
          scanner.flag(),
          readX(),
          readY(),
        );
        break;
      default:
        path.close();
        implied = undefined;
    }
  }
  return path.build();
}
