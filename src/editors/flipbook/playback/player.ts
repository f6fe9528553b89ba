import * as z from 'zod/mini';
import { createStore } from 'zustand';
import { type Document, frameCount, type FrameRange, playRangeOf } from '@/engine/document/document';
import { LIMITS } from '@/engine/document/limits';
import { rememberedStore } from '@/shell/preferences';
import type { Workspace } from '../../painter/workspace';
import type { Speaker } from '../sound/speaker';
import { type Direction, frameAtStep, planPlay, type Repeat } from './play-plan';

/** Half a refresh of a 60 Hz screen. It keeps frame changes away from refreshes, where jitter would skip some. */
const BIAS_SECONDS = 1 / 120;
const RATE_WINDOW_MS = 1000;

interface PlayerState {
  /** Undefined while it is not playing. */
  readonly direction: Direction | undefined;
  /** The frames really shown in the last second. */
  readonly rate: number | undefined;
}

/** A sound can be listened to before there is a second frame to play. */
function rangeToPlay(document: Document): FrameRange {
  const { sound, playRange, fps } = document;
  if (!sound || playRange || frameCount(document) > 1) return playRangeOf(document);
  return {
    first: 0,
    last: Math.min(LIMITS.frames - 1, Math.max(0, Math.ceil((sound.offset + sound.trimEnd) * fps) - 1)),
  };
}

/** Plays the film by the clock: when a frame is late, the next ones are skipped and never delayed. */
export class Player {
  readonly state = createStore<PlayerState>(() => ({ direction: undefined, rate: undefined }));
  readonly settings;
  private run: AbortController | undefined;
  private frameBeforePlay = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly speaker: Speaker,
  ) {
    const fields = { repeat: z.enum(['once', 'loop', 'pingPong']) };
    this.settings = rememberedStore<{ repeat: Repeat }>(workspace.toolkit.preferences, 'playback', fields, {
      repeat: 'loop',
    });
    // Not in `play`: a store also calls the listeners that are added while it is calling, which would never end.
    this.settings.subscribe(() => {
      const { direction } = this.state.getState();
      if (direction) this.play(direction);
    });
  }

  get isPlaying(): boolean {
    return this.run !== undefined;
  }

  play(direction: Direction): void {
    const { session, canvas } = this.workspace;
    const { document, frame } = session.settle();
    if (!this.run) this.frameBeforePlay = frame;
    this.run?.abort();
    this.run = new AbortController();
    const { signal } = this.run;
    const plan = planPlay(rangeToPlay(document), frame, direction, this.settings.getState().repeat);
    const clock = this.speaker.perform(document, plan, signal);
    const countFrame = this.rateMeter();
    let shown = frame;
    let shownStep = 0;

    const tick = (now: number): void => {
      if (signal.aborted) return;
      if (session.isInGesture) return this.pause();
      // A clock can stumble; the film must not run backward for it.
      const step = Math.max(shownStep, Math.floor((clock(now) + BIAS_SECONDS) * document.fps));
      const next = frameAtStep(plan, step);
      shown = next ?? (direction > 0 ? plan.range.last : plan.range.first);
      session.focus({ frame: shown });
      if (next === undefined) return this.pause();
      if (step > shownStep) countFrame(now);
      shownStep = step;
      canvas.draw();
      requestAnimationFrame(tick);
    };
    // The clock starts a refresh later, since this one has the onion skins to take off.
    requestAnimationFrame(() => requestAnimationFrame(tick));

    // An edit or a move of the playhead starts afresh from there, and another document ends playing.
    const stopListening = session.subscribe((state, previous) => {
      if (state.opened !== previous.opened) this.pause();
      else if (state.document !== document || state.frame !== shown) this.play(direction);
    });
    signal.addEventListener('abort', stopListening);
    window.document.addEventListener('visibilitychange', () => this.pause(), { signal });
    this.state.setState({ direction });
  }

  pause(): void {
    this.run?.abort();
    this.run = undefined;
    this.state.setState({ direction: undefined, rate: undefined });
  }

  /** Pauses, and goes back to where playing began. */
  stop(): void {
    this.pause();
    this.workspace.session.focus({ frame: this.frameBeforePlay });
  }

  private rateMeter(): (now: number) => void {
    let since: number | undefined;
    let frames = 0;
    return (now) => {
      if (since !== undefined) frames++;
      since ??= now;
      if (now - since < RATE_WINDOW_MS) return;
      this.state.setState({ rate: (frames * 1000) / (now - since) });
      since = now;
      frames = 0;
    };
  }
}
