import {mkdirSync, symlinkSync} from 'node:fs';
import {expect} from 'vitest';
import {root, test} from '../support/workspace.js';

const derived = `import {type Handler, type HandlerContext, type Menu, runMenu} from 'inkmenu';
	export const nameOf = (result: Awaited<ReturnType<typeof runMenu>>) => result.answers.name;
	export const optionsFor = (a: Handler): Parameters<typeof runMenu>[1] => ({handlers: {a}});
	export const wrapped = (...all: Parameters<typeof runMenu>) => runMenu(...all);
	// @ts-expect-error an answer may be a list
	export const text = (result: Awaited<ReturnType<typeof runMenu>>): string | undefined => result.answers.name;

	const bare: HandlerContext = {answers: {}, input: '', signal: new AbortController().signal, progress() {}};
	const whole: HandlerContext = {...bare, withTerminal: async <T,>(work: () => T): Promise<Awaited<T>> => await work()};
	// @ts-expect-error it must be a function
	export const wrong: HandlerContext = {...bare, withTerminal: 1};
	const annotated = (context: HandlerContext): Promise<number> => context.withTerminal(() => 1);
	const handler: Handler = {run: ({withTerminal}): Promise<string> => withTerminal(async () => ''), value: annotated};
	for (const context of [bare, whole]) handler.run?.(context);
	// @ts-expect-error the result has the type of the work
	export const mistyped: Handler = {run: ({withTerminal}): Promise<string> => withTerminal(() => 1)};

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
