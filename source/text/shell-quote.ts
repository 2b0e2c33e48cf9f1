/** `text` as one word that a POSIX shell takes literally. */
export const shellQuote = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** Whether every shell accepts this as a variable's name. */
export const isShellName = (name: string): boolean => /^[A-Za-z_]\w*$/.test(name);

/** A text as one word of a command line, in quotes only if it needs them. */
export const shellWord = (text: string): string => (/^[\w.:@/+,=-]+$/.test(text) ? text : shellQuote(text));
