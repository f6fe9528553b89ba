import { commandsOf } from '@/shell/commands/command';

const command = commandsOf('Edit');

/** These mean pixels, or drawings while the timeline is the active tab. */
export const CUT = command('edit.cut', 'Cut', { keys: ['Mod+X'] });
export const COPY = command('edit.copy', 'Copy', { keys: ['Mod+C'] });
export const PASTE = command('edit.paste', 'Paste', { keys: ['Mod+V'] });

export const COPY_MERGED = command('edit.copyMerged', 'Copy Merged', {
  keys: ['Mod+Alt+C'],
  tooltip: 'Copies what all layers show together',
});
export const PASTE_IN_PLACE = command('edit.pasteInPlace', 'Paste in Place', { keys: ['Mod+Shift+V'] });
export const PASTE_AS_LAYER = command('edit.pasteAsLayer', 'Paste as New Layer');
export const COPY_TO_LAYER = command('edit.copyToLayer', 'Copy Selection to New Layer');
export const CUT_TO_LAYER = command('edit.cutToLayer', 'Move Selection to New Layer', {
  keys: ['Mod+Alt+X'],
});
