import { celsOf } from '@/engine/document/exposures';
import { type GroupLayer, paintLayers } from '@/engine/document/layers';
import { trackLength } from '@/engine/document/track';

interface GroupSpanProps {
  group: GroupLayer;
  filmLength: number;
  frameWidth: number;
}

/** A bar from the first drawing in a group to the last, so that a collapsed group still shows its timing. */
export function GroupSpan({ group, filmLength, frameWidth }: GroupSpanProps) {
  const spans = paintLayers(group.children).flatMap(({ track }) => {
    if (track.kind === 'still') return [{ start: 0, end: filmLength }];
    const [first] = celsOf(track.exposures);
    return first ? [{ start: first.start, end: trackLength(track) }] : [];
  });
  if (spans.length === 0) return null;
  const start = Math.min(...spans.map((span) => span.start));
  const end = Math.max(...spans.map((span) => span.end));
  return (
    <div
      className="group-span"
      role="img"
      aria-label={`Group on frames ${start + 1} to ${end}`}
      style={{ marginLeft: start * frameWidth, width: (end - start) * frameWidth }}
    />
  );
}
