/** The longest text that is read: a file, a paste, a link or an input. */
export const mostTextBytes = 20_000_000;

/** The deepest nesting of JSON or XML that is read. */
export const mostNestingLevels = 64;
