// The library exports this, so it depends on nothing of Node's.

/** Answers by item name: a text, the values of a multiselect, or `false` for an unticked checkbox. */
export type Answers = Readonly<Record<string, string | readonly string[] | false>>;
