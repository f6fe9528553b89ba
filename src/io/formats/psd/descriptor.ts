import type { ByteReader } from '../byte-reader';
import type { Bytes } from '../bytes';
import { viewOf } from '../bytes';
import { bigEndian, readUnicode } from './file-cursor';

/** Photoshop's nested records of settings. A list is one whose keys are its indexes. */
export type Descriptor = Map<string, Value>;
type Value = Descriptor | number | boolean | string;

const MOST_DEPTH = 32;

const readKey = (reader: ByteReader): string => reader.text(Math.min(reader.uint32() || 4, 255));

function readItems(reader: ByteReader, depth: number, keyOf: (index: number) => string): Descriptor {
  if (depth > MOST_DEPTH) throw new RangeError('The settings are nested too deep.');
  const items: Descriptor = new Map();
  for (let index = 0, count = reader.uint32(); index < count; index++)
    items.set(keyOf(index), readValue(reader, depth + 1));
  return items;
}

function readObject(reader: ByteReader, depth: number): Descriptor {
  readUnicode(reader);
  readKey(reader);
  return readItems(reader, depth, () => readKey(reader));
}

function readValue(reader: ByteReader, depth: number): Value {
  const type = reader.text(4);
  switch (type) {
    case 'Objc':
    case 'GlbO':
      return readObject(reader, depth);
    case 'VlLs':
      return readItems(reader, depth, String);
    case 'UntF':
      return viewOf(reader.take(12)).getFloat64(4);
    case 'doub':
      return viewOf(reader.take(8)).getFloat64(0);
    case 'long':
      return reader.int32();
    case 'bool':
      return reader.uint8() > 0;
    case 'TEXT':
      return readUnicode(reader);
    case 'enum':
      readKey(reader);
      return readKey(reader);
    case 'tdta':
      return reader.take(reader.uint32()).length;
    default:
      throw new TypeError(`A setting has the unknown type “${type}”.`);
  }
}

/** Nothing if it cannot be read, which is a loss to report and no reason to refuse a file. */
export function readDescriptor(tag: Bytes, versionBytes: number): Descriptor | undefined {
  try {
    return readObject(bigEndian(tag.subarray(versionBytes)), 0);
  } catch {
    return undefined;
  }
}
