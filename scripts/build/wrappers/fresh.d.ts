/** A function that runs one of Ink's files anew, and returns its default export. ../wrap.ts provides it. */
declare module 'fresh:*' {
	export default function load(): (text: string, ...rest: unknown[]) => unknown;
}
