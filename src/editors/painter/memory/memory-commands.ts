import { commandsOf } from '@/shell/commands/command';

export const COMPACT = commandsOf('Edit')('memory.compact', 'Compact Memory', {
  tooltip: 'Drops caches, packs all tiles and closes the gaps. The undo history stays.',
});
