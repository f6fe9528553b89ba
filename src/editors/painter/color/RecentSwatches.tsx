import { useStore } from 'zustand';
import { useShell } from '@/shell/shell-context';
import { Chip } from './Chip';
import { SET_COLOR } from './color-commands';
import { MOST_RECENT_COLORS, type RecentColors } from './recent-colors';

export function RecentSwatches({ recent }: { recent: RecentColors }) {
  const { commands } = useShell();
  const colors = useStore(recent.store);
  return (
    <div
      className="recent-colors"
      role="group"
      aria-label="Recent colors"
      title="The colors that you last painted with"
    >
      {Array.from({ length: MOST_RECENT_COLORS }, (_, index) => {
        const color = colors[index];
        if (!color) return <span key={index} />;
        return (
          <button
            key={color}
            type="button"
            aria-label={color}
            title={color}
            onClick={() => commands.run(SET_COLOR, { color })}
          >
            <Chip color={color} />
          </button>
        );
      })}
    </div>
  );
}
