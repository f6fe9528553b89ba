import { textAt, viewOf } from '../bytes';

const TAG_TABLE = 128;
const TAG_BYTES = 12;

/** The compact profiles that web services embed are sRGB under other names. */
const SRGB_NAME = /srgb|^(c2|c2ci|uRGB|nRGB|sGry)$/i;
const LINEAR_NAME = /linear|g10/i;

function findTag(profile: Uint8Array, name: string): Uint8Array | undefined {
  const view = viewOf(profile);
  for (let index = 0; index < view.getUint32(TAG_TABLE); index++) {
    const entry = TAG_TABLE + 4 + index * TAG_BYTES;
    const start = view.getUint32(entry + 4);
    if (textAt(profile, entry, 4) === name) return profile.subarray(start, start + view.getUint32(entry + 8));
  }
  return undefined;
}

/** Version 2 profiles hold their name in ASCII, and version 4 ones in UTF-16, once for each language. */
function readName(tag: Uint8Array): string {
  const view = viewOf(tag);
  const [encoding, start, length] =
    textAt(tag, 0, 4) === 'mluc'
      ? ['utf-16be', view.getUint32(24), view.getUint32(20)]
      : ['utf-8', 12, view.getUint32(8)];
  const text = new TextDecoder(encoding).decode(tag.subarray(start, start + length));
  return text.replaceAll('\0', '').trim();
}

/** How a note names an ICC profile, or nothing if it is sRGB. A broken profile is no reason to refuse a file. */
export function describeForeignProfile(read: () => Uint8Array): string | undefined {
  try {
    const tag = findTag(read(), 'desc');
    if (!tag) return 'an unnamed color profile';
    const name = readName(tag);
    return SRGB_NAME.test(name) && !LINEAR_NAME.test(name) ? undefined : `the color profile "${name}"`;
  } catch {
    return 'an unreadable color profile';
  }
}
