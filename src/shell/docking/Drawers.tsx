import { useState, useSyncExternalStore } from 'react';
import { Button } from '@/ui/Button';
import type { DockLayout } from './dock-layout';
import { TabFrame } from './TabFrame';

const NARROW = '(max-width: 640px), (max-height: 440px)';

function onNarrowChange(listener: () => void): () => void {
  const query = matchMedia(NARROW);
  query.addEventListener('change', listener);
  return () => query.removeEventListener('change', listener);
}

/** Whether the window is too small for docks, as a phone's is. */
export const useIsNarrow = (): boolean =>
  useSyncExternalStore(onNarrowChange, () => matchMedia(NARROW).matches);

/** The canvas with one tab at a time in a drawer beside it. */
export function Drawers({ layout }: { layout: DockLayout }) {
  const [openId, setOpenId] = useState<string>();
  const tabs = [...layout.tabs.values()].filter((tab) => tab !== layout.center && layout.isOpen(tab.id));
  const open = tabs.find((tab) => tab.id === openId);
  return (
    <div className="dock-area drawers">
      <div className="drawer-center">
        <TabFrame tab={layout.center} layout={layout} />
      </div>
      {open && (
        <div className="drawer">
          <TabFrame key={open.id} tab={open} layout={layout} />
        </div>
      )}
      <div className="drawer-buttons">
        {tabs.map((tab) => (
          <Button
            key={tab.id}
            variant="quiet"
            aria-pressed={tab === open}
            onClick={() => setOpenId(tab === open ? undefined : tab.id)}
          >
            {tab.title}
          </Button>
        ))}
      </div>
    </div>
  );
}
