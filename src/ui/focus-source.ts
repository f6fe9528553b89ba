/** What the user last moved the focus with. It is kept on the root element, where the style sheet sees it too. */
export const isFocusByPointer = (): boolean => document.documentElement.dataset.focusBy === 'pointer';

export function setFocusSource(device: 'pointer' | 'keyboard'): void {
  const { dataset } = document.documentElement;
  if (dataset.focusBy !== device) dataset.focusBy = device;
}
