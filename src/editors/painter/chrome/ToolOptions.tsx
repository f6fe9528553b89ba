import { useStore } from 'zustand';
import type { ToolBox } from '../tools/tool-box';

/** A tool that is only lent, and has no options, leaves the selected tool's in place. */
export function ToolOptions({ tools }: { tools: ToolBox }) {
  useStore(tools.store);
  const Options = tools.active?.Options ?? tools.selected?.Options;
  return Options && <Options />;
}
