import type { Context } from '@/engine/vector/context';
import type { Gradient } from '@/engine/vector/style';

// A boat sails home at sunset. Each layer is a cycle, drawn at a phase from 0 to a full turn.

export const SAMPLE_SIZE = { width: 1920, height: 1080 };

const { width: WIDTH, height: HEIGHT } = SAMPLE_SIZE;
const HORIZON = 660;
const INK = '#2B2440';
const CREAM = '#FFF4DF';

const downward = (top: number, bottom: number, ...colors: string[]): Gradient => ({
  kind: 'linear',
  from: { x: 0, y: top },
  to: { x: 0, y: bottom },
  stops: colors.map((color, index) => ({ offset: index / (colors.length - 1), color })),
});

function inked(context: Context, path: string, color?: string): void {
  Object.assign(context, { strokeWidth: 6, strokeJoin: 'round', strokeCap: 'round' });
  if (color) context.fill(path, color);
  context.stroke(path, INK);
}

function sky(context: Context): void {
  const pill = (x: number, y: number, width: number, height: number, color: string): void =>
    context.fill({ kind: 'roundRect', x, y, width, height, radius: height / 2 }, color);
  context.fillRect(0, 0, WIDTH, HORIZON, downward(0, HORIZON, '#6F86C9', '#E9A9A8', '#FFD89A'));
  for (const radius of [290, 215]) context.fillCircle(1290, 560, radius, '#FFF4DF28');
  context.fillCircle(1290, 560, 150, '#FFF1C4');
  for (const [x, y, width] of [
    [120, 230, 380],
    [250, 186, 180],
    [1380, 300, 420],
    [1530, 256, 190],
    [990, 130, 230],
  ] as const)
    pill(x, y, width, 56, '#FBDDD0');

  context.fill('M1380 660C1470 620 1520 520 1620 500S1760 560 1820 520 1900 470 1920 470V660Z', '#9A7BA6');
  context.fill('M1500 660C1580 640 1640 590 1720 586S1850 620 1920 590V660Z', '#6B5A8E');
  context.fill('M1690 592V556L1716 536 1742 556V592ZM1748 596V570H1790V604Z', CREAM);
  context.fill(
    'M1664 596Q1652 556 1670 516 1688 556 1678 594ZM1806 606Q1798 574 1812 544 1826 574 1818 608Z',
    '#40406B',
  );

  context.fillRect(0, HORIZON, WIDTH, HEIGHT - HORIZON, downward(HORIZON, 860, '#8DB9C4', '#4E95AE'));
  for (const [row, width] of [280, 200, 130].entries())
    pill(1290 - width / 2, 672 + 22 * row, width, 8, '#FFF1C4');
}

function wave(
  context: Context,
  level: number,
  length: number,
  height: number,
  phase: number,
  color: string,
): void {
  const crest = Array.from({ length: WIDTH / 8 + 3 }, (_, step) => {
    const x = 8 * step - 8;
    const angle = (2 * Math.PI * x) / length + phase;
    return { x, y: level - height * (Math.sin(angle) - 0.2 * Math.cos(2 * angle)) };
  });
  context.fill({ kind: 'polygon', points: [...crest, { x: WIDTH, y: HEIGHT }, { x: 0, y: HEIGHT }] }, color);
  context.strokeWidth = 5;
  context.stroke({ kind: 'polyline', points: crest }, '#DDF1EC');
}

function boat(context: Context, phase: number): void {
  const belly = 14 * Math.sin(2 * phase);
  const flutter = 16 * Math.sin(3 * phase);
  context.translate(720, 790 - 18 * Math.sin(phase));
  context.rotate(-0.06 * Math.cos(phase));
  inked(
    context,
    `M-10 -530Q-50 ${-536 + flutter} -110 ${-512 - flutter}Q-50 ${-496 + flutter} -10 -490Z`,
    '#E8643C',
  );
  inked(context, `M-26 -470Q${-170 + belly} -330 -250 -120Q-130 -146 -26 -116Z`, CREAM);
  inked(
    context,
    `M8 -460Q${220 + belly} -350 262 -104Q130 -136 20 -104Q${80 + belly} -280 8 -460Z`,
    '#F7C873',
  );
  inked(context, `M-98 -372Q-60 -384 -26 -374M-186 -236Q-100 -258 -26 -238`);
  inked(context, 'M-17 -60V-536H-3V-60Z', '#8A5A44');
  inked(context, 'M-300 -92Q0 -30 320 -110Q270 30 170 70H-190Q-280 30 -300 -92Z', '#E8643C');
  inked(context, 'M-300 -92Q0 -30 320 -110L307 -76Q0 2 -292 -58Z', CREAM);
  inked(context, 'M186 -8Q216 -44 252 -28Q226 6 186 -8Z', CREAM);
  context.fillCircle(222, -19, 9, INK);
}

function gulls(context: Context, phase: number): void {
  for (const [x, y, size, lag] of [
    [1130, 300, 1, 0],
    [1260, 210, 0.75, 2],
    [330, 420, 0.6, 4],
  ] as const) {
    const lift = 26 * Math.sin(phase + lag);
    context.save();
    context.translate(x, y + lift / 4);
    context.scale(size);
    inked(context, `M-60 ${-lift}Q-26 ${-30 - lift / 2} 0 0Q26 ${-30 - lift / 2} 60 ${-lift}`);
    context.restore();
  }
}

interface SampleLayer {
  readonly name: string;
  readonly drawings: number;
  readonly draw: (context: Context, phase: number) => void;
}

/** Bottom to top. */
export const SAMPLE_LAYERS: readonly SampleLayer[] = [
  { name: 'Sky', drawings: 1, draw: sky },
  {
    name: 'Far waves',
    drawings: 12,
    draw: (context, phase) => wave(context, 762, 320, 10, phase, '#3F88A6'),
  },
  { name: 'Boat', drawings: 12, draw: boat },
  {
    name: 'Near waves',
    drawings: 12,
    draw(context, phase) {
      wave(context, 836, 480, 18, phase + Math.PI, '#2F7196');
      wave(context, 964, 720, 26, phase + 1, '#245781');
    },
  },
  { name: 'Gulls', drawings: 6, draw: gulls },
];
