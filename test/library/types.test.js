import {mkdirSync, symlinkSync} from 'node:fs';
import {expect} from 'vitest';
import {root, test} from '../support/workspace.js';

const derived = `import {type Handler, type HandlerContext, type Menu, runMenu} from 'inkmenu';
	export const nameOf = (result: Awaited<ReturnType<typeof runMenu>>) => result.answers.name;
	export const optionsFor = (a: Handler): Parameters<typeof runMenu>[1] => ({handlers: {a}});
	export const wrapped = (...all: Parameters<typeof runMenu>) => runMenu(...all);
	// @ts-expect-error an answer may be a list
	export const text = (result: Awaited<ReturnType<typeof runMenu>>): string | undefined => result.answers.name;

	const bare: Omit<HandlerContext, 'withTerminal'> = {answers: {}, input: '', signal: new AbortController().signal, progress() {}};
	const whole: HandlerContext = {...bare, withTerminal: async <T,>(work: () => T): Promise<Awaited<T>> => await work()};
	// @ts-expect-error it must be a function
	export const wrong: HandlerContext = {...bare, withTerminal: 1};
	const annotated = (context: HandlerContext): Promise<number> => context.withTerminal(() => 1);
	const handler: Handler = {run: ({withTerminal}): Promise<string> => withTerminal(async () => ''), value: annotated};
	handler.run?.(whole);
	// @ts-expect-error the result has the type of the work
	export const mistyped: Handler = {run: ({withTerminal}): Promise<string> => withTerminal(() => 1)};

	interface Extended extends HandlerContext<{port: string}> {
		readonly log: string[];
	}
	export const extended = (context: Extended): Promise<number> => context.withTerminal<number>(() => context.log.length);
	export class Fake implements HandlerContext {
		answers = {};
		input = '';
		signal = bare.signal;
		progress() {}
		withTerminal = whole.withTerminal;
	}
	export const lend: HandlerContext['withTerminal'] = async <T,>(work: () => T): Promise<Awaited<T>> => await work();
	export const lent: Promise<number> = lend(() => 1);
	export const picked = (context: Pick<HandlerContext, 'withTerminal'>) => context.withTerminal(() => 1);
	export const omitted = ({withTerminal}: Omit<HandlerContext, 'signal'>) => withTerminal(() => 1);
	export const copied: Handler = {run: context => picked(context).then(() => ({...context}).withTerminal(() => 1))};
	export const needsTerminal = (context: HandlerContext): {withTerminal: (work: () => number) => Promise<number>} => context;
	export const keys: Record<keyof HandlerContext, 1> = {answers: 1, input: 1, signal: 1, progress: 1, withTerminal: 1};

	declare const menu: Menu;
	export const port: string = (await runMenu<{port: string}, 'go'>(menu, {handlers: {go: {}}})).answers.port;`;

test.concurrent.for(['false', 'true'])(
	'types can be derived from runMenu, with noUncheckedIndexedAccess %s',
	async (isOn, {here}) => {
		mkdirSync(here.path('node_modules'));
		symlinkSync(root, here.path('node_modules/inkmenu'));
		here.write('use.mts', derived);
		const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--noUncheckedIndexedAccess', isOn];
		expect(await here.exec(['tsc', ...flags, 'use.mts'])).toMatchObject({status: 0, stdout: ''});
	},
);
