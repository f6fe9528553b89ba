import { useCallback, useState } from 'react';
import { checkRange, formatCount, LIMITS } from '@/engine/document/limits';
import type { Size } from '@/engine/pixels/geometry';
import type { Clip } from '@/io/formats/contents';
import { bytesOfClip, framesOf, type VideoFacts } from '@/io/formats/video/clip';
import { FormDialog } from '@/ui/Dialog';
import { Field, Input, Select } from '@/ui/fields';
import { parseNumber } from '@/ui/parse-number';
import { formatBytes } from '@/ui/format-bytes';
import { scaleChoices } from '../export/ChoiceFields';
import { previewScale, shownAt } from '../preview-size';
import { RangeField } from '../RangeField';
import { attempt } from './attempt';

const SCALES = [1, 0.75, 0.5, 0.25, 0.125];
/** Enough to trace over: animation is mostly drawn on twos. */
const TRACING_FPS = 12;

interface VideoDialogProps {
  file: File;
  video: VideoFacts;
  /** The canvas that the frames are added to, unless they become a new document. */
  canvas?: Size;
  /** What is left of the memory budget. */
  freeBytes: number;
  onImport: (clip: Clip) => void;
  onClose: () => void;
}

export function VideoDialog({ file, video, canvas, freeBytes, onImport, onClose }: VideoDialogProps) {
  const seconds = Number(video.seconds.toFixed(2));
  const [ends, setEnds] = useState<[string, string]>(['0', String(seconds)]);
  const [fps, setFps] = useState(String(Math.min(video.fps, TRACING_FPS)));
  const fitting = canvas && Math.min(canvas.width / video.width, canvas.height / video.height);
  const scales = fitting ? [fitting, ...SCALES.filter((scale) => scale !== fitting)] : SCALES;
  const choices = scaleChoices(video, scales).map((choice, index) =>
    fitting && index === 0 ? { ...choice, label: `Fit the canvas: ${choice.label}` } : choice,
  );
  const [scale, setScale] = useState(() => {
    const fits = (scale: number): boolean =>
      bytesOfClip(video, { start: 0, end: seconds, fps: Number(fps), scale }) <= freeBytes;
    return String(scales.find(fits) ?? SCALES.at(-1));
  });
  const play = useCallback(
    (player: HTMLVideoElement) => {
      const address = (player.src = URL.createObjectURL(file));
      return () => URL.revokeObjectURL(address);
    },
    [file],
  );

  const { value: clip, problem } = attempt((): Clip => {
    const clip = {
      start: parseNumber(ends[0]),
      end: parseNumber(ends[1]),
      fps: Math.round(parseNumber(fps)),
      scale: Number(scale),
    };
    checkRange('The start', clip.start, 0, seconds, ' s');
    checkRange('The end', clip.end, clip.start, seconds, ' s');
    checkRange('The frame rate', clip.fps, 1, LIMITS.fps);
    checkRange('The number of frames', framesOf(clip), 1, LIMITS.frames);
    return clip;
  });
  const bytes = clip ? bytesOfClip(video, clip) : 0;

  return (
    <FormDialog
      title={`Import ${file.name}`}
      width={760}
      submitLabel="Import"
      canSubmit={!problem}
      onSubmit={() => onImport(clip!)}
      onClose={onClose}
    >
      <div className="beside-preview">
        <div className="column">
          <RangeField label="Seconds" names={['Start', 'End']} value={ends} onChange={setEnds}>
            of {seconds}
          </RangeField>
          <Field label="Frame rate">
            <Input inputMode="numeric" value={fps} onChange={setFps} />
          </Field>
          <p className="beside-labels muted">The video has {video.fps} frames a second.</p>
          <Field label="Scale">
            <Select value={scale} choices={choices} onChange={setScale} />
          </Field>
          <output className={problem ? 'danger' : undefined} aria-label="Estimate">
            {clip
              ? `${formatCount(framesOf(clip))} frames, in up to ${formatBytes(bytes)} of memory.`
              : problem}
          </output>
          {bytes > freeBytes && (
            <p className="warning">
              That may not fit in the {formatBytes(Math.max(0, freeBytes))} that the memory budget leaves.
              Take a shorter range, a lower rate or a smaller scale.
            </p>
          )}
        </div>
        <div className="file-preview">
          <video ref={play} aria-label="Video" controls muted style={shownAt(video, previewScale(video))} />
        </div>
      </div>
    </FormDialog>
  );
}
