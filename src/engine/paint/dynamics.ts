import { modulo } from '../pixels/geometry';
import { type Brush, type BrushInput, DRIVEN_SETTINGS, type DrivenSetting } from './brush';
import { responseOf } from './response';
import type { Pose } from './stages/stage';

const turnsOf = (radians: number): number => modulo(radians / (2 * Math.PI), 1);

const READINGS: Record<BrushInput, (pose: Pose, random: () => number) => number> = {
  pressure: (pose) => pose.pressure,
  tilt: (pose) => Math.hypot(pose.tiltX, pose.tiltY),
  tiltDirection: (pose) => turnsOf(Math.atan2(pose.tiltY, pose.tiltX)),
  direction: (pose) => turnsOf(pose.direction),
  speed: (pose) => pose.speed,
  random: (_, random) => random(),
};

const middling = (): number => 0.5;

/** Turns what the pen does into what the brush does. */
export class Dynamics {
  private readonly drivers;

  constructor(readonly brush: Brush) {
    this.drivers = new Map(
      DRIVEN_SETTINGS.map((name) => [
        name,
        brush.drivers
          .filter(({ setting }) => setting === name)
          .map(({ input, curve }) => ({ read: READINGS[input], respond: responseOf(curve) })),
      ]),
    );
  }

  /** What the drivers multiply a setting by. Without `random`, chance is taken at its middle. */
  factor(setting: DrivenSetting, pose: Pose, random = middling): number {
    let factor = 1;
    for (const { read, respond } of this.drivers.get(setting)!) factor *= respond(read(pose, random));
    return factor;
  }

  turns(setting: 'angle' | 'hue', pose: Pose, random: () => number): number {
    let turns = 0;
    for (const { read, respond } of this.drivers.get(setting)!) turns += respond(read(pose, random));
    return turns;
  }

  radius(pose: Pose, random = middling): number {
    return (this.brush.size / 2) * pose.taper * this.factor('size', pose, random);
  }
}
