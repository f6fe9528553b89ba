import { type StoreApi, useStore } from 'zustand';
import { CommandButton } from '@/shell/commands/CommandButton';
import { Select } from '@/ui/fields';
import { PercentSlider, Slider } from '@/ui/Slider';
import type { Easel } from '../figures/easel';
import { StyleOptions } from '../figures/StyleOptions';
import { HandleToolBar } from '../tools/handles/HandleToolBar';
import { isLineKind } from './shape';
import { CHOOSE_SHAPE, SET_SHAPE } from './shape-commands';
import { CORNERS, HEAD_SIZES, INNER_RADII, SHAPE_KINDS, type ShapeSettings } from './shape-settings';

const SLICES = [
  { value: 'pie', label: 'Pie' },
  { value: 'chord', label: 'Chord' },
  { value: 'arc', label: 'Arc' },
] as const;

/** The handle goes farther, and the slider then follows. */
const USUAL_LARGEST_RADIUS = 500;

interface FormProps {
  shape: ShapeSettings;
  set: (changes: Partial<ShapeSettings>) => void;
}

/** The one option that matters most for the kind of shape. */
function FormOption({ shape, set }: FormProps) {
  const corners = (label: string, name: 'sides' | 'points') => (
    <Slider
      label={label}
      min={CORNERS.least}
      max={CORNERS.most}
      value={shape[name]}
      onChange={(count) => set({ [name]: Math.round(count) })}
    />
  );
  switch (shape.kind) {
    case 'line':
      return null;
    case 'arrow':
      return (
        <Slider
          label="Head"
          unit="×"
          min={HEAD_SIZES.least}
          max={HEAD_SIZES.most}
          value={shape.headSize}
          onChange={(headSize) => set({ headSize })}
        />
      );
    case 'rectangle':
      return (
        <Slider
          label="Radius"
          unit=" px"
          min={0}
          max={Math.max(USUAL_LARGEST_RADIUS, shape.radius)}
          value={shape.radius}
          onChange={(radius) => set({ radius })}
        />
      );
    case 'ellipse':
      return (
        <Select
          aria-label="Slice"
          title="Drag a diamond handle to cut a slice from the ellipse."
          value={shape.slice}
          choices={SLICES}
          onChange={(slice) => set({ slice })}
        />
      );
    case 'polygon':
      return corners('Sides', 'sides');
    case 'star':
      return corners('Points', 'points');
  }
}

export function ShapeOptions({ easel, settings }: { easel: Easel; settings: StoreApi<ShapeSettings> }) {
  const shape = useStore(settings);
  const set: FormProps['set'] = (changes) => easel.workspace.toolkit.commands.run(SET_SHAPE, changes);
  return (
    <HandleToolBar>
      {SHAPE_KINDS.map((kind) => (
        <CommandButton key={kind} command={CHOOSE_SHAPE[kind]} />
      ))}
      <FormOption shape={shape} set={set} />
      <span className="bar-divider" />
      <StyleOptions easel={easel} isLine={isLineKind(shape.kind)}>
        {shape.kind === 'star' && (
          <PercentSlider
            label="Inner radius"
            min={INNER_RADII.least}
            max={INNER_RADII.most}
            value={shape.innerRadius}
            onChange={(innerRadius) => set({ innerRadius })}
          />
        )}
      </StyleOptions>
    </HandleToolBar>
  );
}
