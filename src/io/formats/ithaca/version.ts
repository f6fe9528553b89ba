export const FORMAT = 'ithaca';
export const VERSION = 2;
/** A reader of this version would drop a model, and reads all else right. */
export const VERSION_WITHOUT_MODEL = 1;
