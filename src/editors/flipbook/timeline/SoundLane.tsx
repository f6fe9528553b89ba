import { SlidersHorizontal, Volume2, VolumeX } from 'lucide-react';
import type { PointerEvent } from 'react';
import { durationOf, type Sound } from '@/engine/document/sound';
import { clamp } from '@/engine/pixels/geometry';
import { IconButton } from '@/ui/Button';
import { MUTE, SET_SOUND } from '../sound/sound-feature';
import { Waveform } from '../sound/Waveform';
import { dragAlong } from './frame-drag';
import { type FrameWindow, ROW_HEIGHT, type Timeline } from './timeline-model';

interface SoundLaneProps extends FrameWindow {
  timeline: Timeline;
  sound: Sound;
  fps: number;
  row: number;
}

export function SoundLane({ timeline, sound, fps, row, first, end, frameWidth }: SoundLaneProps) {
  const { session, toolkit } = timeline.workspace;
  const { name, offset, trimStart, trimEnd, recording, muted } = sound;
  const pixelsPerSecond = fps * frameWidth;
  const from = Math.max(trimStart, first / fps - offset);
  const to = Math.min(trimEnd, end / fps - offset);

  function press(down: PointerEvent): void {
    if (down.button !== 0) return;
    const { edge } = (down.target as HTMLElement).dataset;
    const changeBy = (frames: number): Partial<Pick<Sound, 'offset' | 'trimStart' | 'trimEnd'>> => {
      if (edge === 'start')
        return { trimStart: clamp(trimStart + frames / fps, 0, Math.max(0, trimEnd - 1 / fps)) };
      if (edge === 'end')
        return { trimEnd: clamp(trimEnd + frames / fps, trimStart + 1 / fps, durationOf(recording)) };
      return { offset: Math.max(offset + frames / fps, 1 / fps - trimEnd) };
    };
    const { selection } = timeline.cels;
    dragAlong(timeline, down, {
      move: (_, by) =>
        timeline.view.setState({
          draft: { selection, document: { ...session.document, sound: { ...sound, ...changeBy(by) } } },
        }),
      drop: (_, by) => toolkit.commands.run(SET_SOUND, changeBy(by)),
    });
  }

  return (
    <div className="timeline-row" role="group" aria-label={name} style={{ top: row * ROW_HEIGHT }}>
      <div className="timeline-header">
        <IconButton
          icon={muted ? VolumeX : Volume2}
          label={muted ? 'Unmute Sound' : 'Mute Sound'}
          onClick={() => toolkit.commands.run(MUTE)}
        />
        <span className="lane-name grow truncated">{name}</span>
        <IconButton
          icon={SlidersHorizontal}
          label="Sound Properties"
          detail="Volume, offset and trim"
          onClick={() => toolkit.commands.run(SET_SOUND)}
        />
      </div>
      <div className="lane">
        <div
          className={`cel sound ${muted ? 'muted-sound' : ''}`}
          role="img"
          aria-label="Waveform"
          title="Drag to move the sound, and drag an end to trim it"
          style={{
            left: (offset + trimStart) * pixelsPerSecond,
            width: (trimEnd - trimStart) * pixelsPerSecond,
          }}
          onPointerDown={press}
        >
          {to > from && (
            <Waveform
              {...{ recording, from, to }}
              volume={sound.volume}
              left={(from - trimStart) * pixelsPerSecond}
              width={(to - from) * pixelsPerSecond}
            />
          )}
          <span data-edge="start" />
          <span data-edge="end" />
        </div>
      </div>
    </div>
  );
}
