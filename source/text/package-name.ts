/** `api#dev` for the task `@shop/api#dev`. */
export const withoutScope = (name: string): string => name.replace(/^@[^/#]+\/(?=.+#)/, '');
