// What it takes to read a document, which a first visit does not load.
export { assemble } from './assemble';
export { readManifest } from './manifest';
export { PackReader } from './pack-reader';
