import { hsl, rgb } from 'culori/css';
import type { Color } from '../../pixels/color';
import { clamp } from '../../pixels/geometry';
import { isWet, variesColor } from '../brush';
import type { Dab } from '../dab';
import type { Dynamics } from '../dynamics';
import { randomRun } from '../random';
import { USUAL_SPACING } from './dab-spacer';
import type { Pose, Stage } from './stage';

function shifted({ r, g, b, a }: Color, turns: number, lightness: number): Color {
  const { h = 0, s, l } = hsl({ mode: 'rgb', r, g, b });
  const color = rgb({ mode: 'hsl', h: h + 360 * turns, s, l: clamp(l + lightness, 0, 1) });
  return { r: clamp(color.r, 0, 1), g: clamp(color.g, 0, 1), b: clamp(color.b, 0, 1), a };
}

/** The end of the chain: makes dabs at each pose. Chance follows from the seed and the count of poses so far. */
export class DabMaker implements Stage {
  private made = 0;
  private readonly variesColor: boolean;

  constructor(
    private readonly dynamics: Dynamics,
    private readonly color: Color,
    private readonly seed: number,
    private readonly place: (dab: Dab) => void,
  ) {
    this.variesColor = variesColor(dynamics.brush);
  }

  push(pose: Pose): void {
    const random = randomRun(this.seed, this.made++);
    for (let count = 0; count < this.dynamics.brush.count; count++) {
      const dab = this.dabAt(pose, random);
      if (dab.radius > 0) this.place(dab);
    }
  }

  end(): void {}

  fork(place: (dab: Dab) => void): Stage {
    return Object.assign(new DabMaker(this.dynamics, this.color, this.seed, place), { made: this.made });
  }

  private dabAt(pose: Pose, random: () => number): Dab {
    const { dynamics } = this;
    const { brush } = dynamics;
    const driven = (setting: 'flow' | 'roundness' | 'hardness' | 'scatter' | 'pickup'): number =>
      brush[setting] * dynamics.factor(setting, pose, random);
    const swing = (amount: number): number => (amount === 0 ? 0 : amount * (random() - 0.5));

    const fullRadius = dynamics.radius(pose, random);
    const roundness = Math.max(0.01, driven('roundness'));
    const diameter = Math.max(1, 2 * fullRadius);
    const usualStep = Math.max(1, diameter * roundness) * Math.max(USUAL_SPACING, brush.spacing);
    const step = pose.step ?? usualStep;
    const opacity = dynamics.factor('opacity', pose, random);
    const thins = brush.buildsUp || isWet(brush);
    const flow = driven('flow') * (thins ? brush.opacity * opacity : 1);
    // The mean of two draws thins the dabs out toward the rim, as in a real spray.
    const stray = brush.scatter === 0 ? 0 : (driven('scatter') * fullRadius * (random() + random())) / 2;
    const bearing = 2 * Math.PI * random();
    const turns = brush.angle / 360 + dynamics.turns('angle', pose, random) + swing(brush.angleJitter);
    return {
      x: pose.x + stray * Math.cos(bearing),
      y: pose.y + stray * Math.sin(bearing),
      radius: fullRadius * brush.dabSize * (1 - brush.sizeJitter * random()),
      roundness,
      angle: 2 * Math.PI * turns,
      hardness: driven('hardness'),
      ceiling: thins ? 1 : opacity,
      flow: 1 - (1 - flow) ** (step / usualStep),
      color: this.variesColor
        ? shifted(
            this.color,
            dynamics.turns('hue', pose, random) + swing(brush.hueJitter),
            swing(brush.lightnessJitter),
          )
        : this.color,
      pickup: driven('pickup'),
      travel: step / diameter,
      copy: 0,
      isMirrored: false,
    };
  }
}
