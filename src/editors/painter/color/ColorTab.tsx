import { useStore } from 'zustand';
import { toHex } from '@/engine/pixels/color';
import type { Workspace } from '../workspace';
import { MIX_COLOR } from './color-commands';
import { ColorField } from './ColorField';
import { ColorWheel } from './ColorWheel';
import { RecentSwatches } from './RecentSwatches';

export function ColorTab({ workspace }: { workspace: Workspace }) {
  const { colors, mixer, recentColors, toolkit } = workspace;
  const { primary } = useStore(colors);
  return (
    <div className="color-tab-frame">
      <div className="color-tab">
        <ColorWheel
          hsv={mixer.mixOf(primary).hsv}
          color={toHex(primary)}
          onChange={(values) => toolkit.commands.run(MIX_COLOR, { model: 'hsv', values })}
        />
        <div className="color-entries">
          <ColorField label="Hex color" color={primary} />
          <RecentSwatches recent={recentColors} />
        </div>
      </div>
    </div>
  );
}
