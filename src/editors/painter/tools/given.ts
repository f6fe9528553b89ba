/** The arguments that a caller gave. Validation lets an explicit `undefined` through, which must not erase a setting. */
export const given = <Args extends object>(args: Args): Partial<Args> =>
  Object.fromEntries(Object.entries(args).filter(([, value]) => value !== undefined)) as Partial<Args>;
