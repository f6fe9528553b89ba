import { SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { IconButton } from '@/ui/Button';
import { Checkbox, Field, Select } from '@/ui/fields';
import { Popover } from '@/ui/Popover';
import { PercentSlider, Slider } from '@/ui/Slider';
import type { Easel } from './easel';
import { DASH_LENGTHS, type FigureStyle, OUTLINE_WIDTHS, SET_STYLE } from './figure-style';

const PAINTS = [
  { value: 'outline', label: 'Outline' },
  { value: 'fill', label: 'Fill' },
  { value: 'both', label: 'Outline and fill' },
] as const;

const LINES = [
  { value: 'solid', label: 'Solid' },
  { value: 'dashed', label: 'Dashed' },
  { value: 'dotted', label: 'Dotted' },
  { value: 'brush', label: 'Brush' },
] as const;

const JOINS = [
  { value: 'miter', label: 'Sharp' },
  { value: 'round', label: 'Round' },
  { value: 'bevel', label: 'Beveled' },
] as const;

const CAPS = [
  { value: 'butt', label: 'Flat' },
  { value: 'round', label: 'Round' },
  { value: 'square', label: 'Square' },
] as const;

interface StyleProps {
  style: FigureStyle;
  set: (changes: Partial<FigureStyle>) => void;
}

function PenDetails({ style, set }: StyleProps) {
  const lengths = { min: DASH_LENGTHS.least, max: DASH_LENGTHS.most, unit: ' × width' };
  return (
    <>
      {style.line === 'dashed' && (
        <Slider label="Dash" {...lengths} value={style.dash} onChange={(dash) => set({ dash })} />
      )}
      {style.line !== 'solid' && (
        <Slider label="Gap" {...lengths} value={style.gap} onChange={(gap) => set({ gap })} />
      )}
      {style.line !== 'dotted' && (
        <>
          <Field label="Corners">
            <Select value={style.join} choices={JOINS} onChange={(join) => set({ join })} />
          </Field>
          <Field label="Ends">
            <Select value={style.cap} choices={CAPS} onChange={(cap) => set({ cap })} />
          </Field>
        </>
      )}
    </>
  );
}

interface StyleOptionsProps {
  easel: Easel;
  /** The figure has no inside to fill. */
  isLine?: boolean;
  /** The tool's own rarer options. */
  children?: ReactNode;
}

/** Shows only the options that have an effect on the figure. */
export function StyleOptions({ easel, isLine, children }: StyleOptionsProps) {
  const { commands } = easel.workspace.toolkit;
  const style = useStore(easel.style);
  const brushSize = useStore(easel.workspace.brushes, ({ brush }) => brush.settings.size);
  const set: StyleProps['set'] = (changes) => commands.run(SET_STYLE, changes);
  const paint = isLine ? 'outline' : style.paint;
  const isBrushed = style.line === 'brush';
  return (
    <>
      {!isLine && (
        <Select
          aria-label="Fill or outline"
          title="With both, the fill takes the second color."
          value={style.paint}
          choices={PAINTS}
          onChange={(chosen) => set({ paint: chosen })}
        />
      )}
      {paint !== 'fill' && (
        <>
          <Select
            aria-label="Line style"
            value={style.line}
            choices={LINES}
            onChange={(line) => set({ line })}
          />
          <Slider
            label={isBrushed ? 'Size' : 'Width'}
            unit=" px"
            logarithmic
            min={OUTLINE_WIDTHS.least}
            max={OUTLINE_WIDTHS.most}
            value={isBrushed ? brushSize : style.width}
            onChange={(width) => (isBrushed ? commands.run('brush.set', { size: width }) : set({ width }))}
          />
        </>
      )}
      <Popover
        align="start"
        label="More Options"
        trigger={<IconButton icon={SlidersHorizontal} label="More Options" />}
      >
        {children}
        <PercentSlider
          label="Opacity"
          min={0.01}
          value={style.opacity}
          onChange={(opacity) => set({ opacity })}
        />
        {paint !== 'fill' && !isBrushed && <PenDetails style={style} set={set} />}
        {(paint !== 'outline' || !isBrushed) && (
          <Checkbox
            label="Smooth edges"
            checked={style.antialias}
            onChange={(antialias) => set({ antialias })}
          />
        )}
      </Popover>
    </>
  );
}
