// All that is loaded on first use.
export { swatchesOf } from './from-picture';
export { writeGpl } from './gpl';
export { readPalette } from './read-palette';
