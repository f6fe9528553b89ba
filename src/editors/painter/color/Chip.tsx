import type { CSSProperties } from 'react';

/** A patch of a CSS color, with a checkerboard showing through if it is not opaque. */
export function Chip({ color }: { color: string }) {
  return <span className="chip" style={{ '--color': color } as CSSProperties} />;
}
