/** The name that the interface shows for a mode's id: 'vivid-light' is Vivid Light. */
export const blendLabel = (mode: string): string =>
  mode.replaceAll('-', ' ').replace(/\b\w/g, (letter) => letter.toUpperCase());
