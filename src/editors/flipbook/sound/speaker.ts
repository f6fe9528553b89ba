import { SAMPLE_RATE } from '@/io/formats/sound';
import type { Document } from '@/engine/document/document';
import { mixSound, type Sound } from '@/engine/document/sound';
import { frameAtStep, type PlayPlan } from '../playback/play-plan';

const START_DELAY = 0.05;
const LOOKAHEAD = 1;
const LONGEST_CHUNK = 0.5;
/** If the audio device has not started by then, the film plays without it. */
const LONGEST_WAKE_MS = 500;
const SHORTEST_SCRUB = 0.08;
const SCRUB_FADE = 0.008;

/** Seconds since playing began, at the time of an animation frame. */
export type Clock = (now: number) => number;

function wallClock(): Clock {
  let start: number | undefined;
  return (now) => (now - (start ??= now)) / 1000;
}

/** Plays the film's sound. */
export class Speaker {
  private context: AudioContext | undefined;
  private scrubbed: AudioBufferSourceNode | undefined;

  /** Plays what goes with a plan until `signal` aborts, and returns the clock that the frames must follow. */
  perform({ sound, fps }: Document, plan: PlayPlan, signal: AbortSignal): Clock {
    const fallback = wallClock();
    if (!sound || sound.muted) return fallback;
    const context = this.wake();
    const output = new GainNode(context);
    output.connect(context.destination);
    signal.addEventListener('abort', () => output.disconnect());

    const askedAt = performance.now();
    let firstSample: number | undefined;
    let nextStep = 0;
    let hasGivenUp = false;
    const sampleAt = (step: number): number => Math.round((step / fps) * SAMPLE_RATE);

    /** Queues the next run of frames, which is silent unless it goes forward. */
    const queueChunk = (origin: number): void => {
      const frame = frameAtStep(plan, nextStep);
      const goesForward = (step: number): boolean =>
        plan.repeat === 'pingPong'
          ? frameAtStep(plan, step + 1)! > frameAtStep(plan, step)!
          : plan.direction > 0;
      let count = 1;
      if (frame !== undefined && goesForward(nextStep)) {
        while (count < LONGEST_CHUNK * fps && frameAtStep(plan, nextStep + count) === frame + count) count++;
        const from = sampleAt(nextStep);
        const source = this.source(
          sound,
          (frame - nextStep) / fps + from / SAMPLE_RATE,
          sampleAt(nextStep + count) - from,
        );
        const when = (origin + from) / SAMPLE_RATE;
        source.connect(output);
        source.start(when, Math.max(0, context.currentTime - when));
      }
      nextStep += count;
    };

    return (now) => {
      hasGivenUp ||= firstSample === undefined && now - askedAt > LONGEST_WAKE_MS;
      if (hasGivenUp) return fallback(now);
      const { contextTime = 0, performanceTime = 0 } = context.getOutputTimestamp();
      if (firstSample === undefined && (context.state !== 'running' || contextTime === 0)) return 0;
      firstSample ??= Math.ceil((context.currentTime + START_DELAY) * SAMPLE_RATE);
      const start = firstSample / SAMPLE_RATE;
      while (start + nextStep / fps < context.currentTime + LOOKAHEAD) queueChunk(firstSample);
      // WebKit dates its reading ever further in the future, which would hold the film still.
      const readAt = Math.min(performanceTime, performance.now());
      // The time of the sample that is leaving the speakers now, which a wireless device makes much later.
      return contextTime + (now - readAt) / 1000 - start;
    };
  }

  /** Lets one frame's sound be heard. */
  scrub({ sound, fps }: Document, frame: number): void {
    if (!sound || sound.muted) return;
    const context = this.wake();
    const seconds = Math.max(1 / fps, SHORTEST_SCRUB);
    const fade = new GainNode(context, { gain: 0 });
    const now = context.currentTime;
    fade.gain.setValueAtTime(0, now).linearRampToValueAtTime(1, now + SCRUB_FADE);
    fade.gain.setValueAtTime(1, now + seconds - SCRUB_FADE).linearRampToValueAtTime(0, now + seconds);
    this.scrubbed?.stop();
    this.scrubbed = this.source(sound, frame / fps, Math.round(seconds * SAMPLE_RATE));
    this.scrubbed.connect(fade).connect(context.destination);
    this.scrubbed.start();
  }

  close(): void {
    void this.context?.close();
    this.context = undefined;
  }

  private wake(): AudioContext {
    this.context ??= new AudioContext({ sampleRate: SAMPLE_RATE });
    void this.context.resume();
    return this.context;
  }

  private source(sound: Sound, filmTime: number, length: number): AudioBufferSourceNode {
    const channels = mixSound(sound, filmTime, length);
    const buffer = new AudioBuffer({
      length,
      numberOfChannels: channels.length,
      sampleRate: sound.recording.sampleRate,
    });
    channels.forEach((samples, channel) => buffer.copyToChannel(samples, channel));
    return new AudioBufferSourceNode(this.context!, { buffer });
  }
}
