import type { LucideIcon } from 'lucide-react';

/** An icon of the set, or SVG path data to be stroked on the same 24 × 24 grid. */
export type IconSource = LucideIcon | string;

export function Icon({ source: Source, size = 16 }: { source: IconSource; size?: number }) {
  if (typeof Source !== 'string') return <Source size={size} strokeWidth={1.75} aria-hidden />;
  return (
    <svg width={size} height={size} viewBox="0 0 24 24" aria-hidden>
      <path
        d={Source}
        fill="none"
        stroke="currentColor"
        strokeWidth={1.75}
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  );
}
