import {globUtils} from '@yarnpkg/shell';

/** Wildcards as in sh: one that matches nothing stays as it is. Braces, on which shells differ, cannot be read. */
export const wildcards: typeof globUtils = {
	...globUtils,
	isGlobPattern: pattern => !pattern.includes('{') && globUtils.isGlobPattern(pattern),
	async match(pattern, options) {
		const found = await globUtils.match(pattern, options);
		return found.length > 0 ? found : [pattern];
	},
};
