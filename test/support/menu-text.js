// Writes a menufile's items and blocks from objects of keys.
export const item = (keys, ...inner) => block('item', keys, ...inner);
export const block = (kind, keys, ...inner) =>
	`begin ${kind}\n${Object.entries(keys)
		.map(([key, value]) => `${key} = ${value}\n`)
		.join('')}${inner.join('')}end\n`;
