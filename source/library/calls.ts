import {answersOf} from '../answers/answers.js';
import {type Call, type CallStreams, threw} from '../engine/front-end.js';
import type {Settings} from '../engine/settings.js';
import type {AnswerStore} from '../engine/values/answer-store.js';
import {quoted} from '../text/sanitize.js';
import {isYes} from '../text/truth.js';
import type {Capture} from './capture.js';
import {type Role, scriptFor} from './handlers.js';
import type {HandlerChoice, HandlerContext, RunOptions} from './options.js';
import {type LastThrow, messageOf} from './result.js';

/** What the command in a handler's place would have printed, and its status. */
type Printed = {readonly output: string; readonly status?: number};

/** Whether a handler stands for a command that does work, rather than one that reads. */
const acts = (role: Role): boolean => role === 'run' || role === 'onfail';

function textOf(value: unknown): string {
	if (value === undefined || value === null) return '';
	if (typeof value === 'boolean') return value ? 'yes' : 'no';
	if (Array.isArray(value)) return value.map(textOf).join('\n');
	if (typeof value === 'object' || typeof value === 'function') throw new Error('It must return text, not an object.');
	return String(value);
}

function choiceLine(choice: HandlerChoice): string {
	const {value, label, help, disabled} =
		typeof choice === 'object' ? choice : ({value: choice} as Exclude<HandlerChoice, string>);
	if (value === undefined) throw new Error('A choice needs a value.');
	if (/[\t\r\n]/.test(value)) throw new Error(`A choice's value cannot hold a tab or a line end: ${quoted(value)}`);
	const reason = disabled === true ? '-' : disabled || '';
	return [value, label ?? '', help ?? '', reason].map(text => String(text).replace(/[\t\r\n]/g, ' ')).join('\t');
}

function printedFor(role: Role, result: unknown, isYesOrNo: boolean): Printed {
	if (acts(role)) return {output: typeof result === 'string' ? result : ''};
	if (role === 'validate') {
		const isRefused = result === false || result instanceof Error || (typeof result === 'string' && result !== '');
		return isRefused
			? {output: result instanceof Error ? result.message : String(result || ''), status: 1}
			: {output: ''};
	}
	if (role !== 'choices') return {output: textOf(result), status: isYesOrNo && !isYes(textOf(result)) ? 1 : 0};
	if (!Array.isArray(result)) throw new Error('It must return an array of choices.');
	return {output: result.map(choiceLine).join('\n')};
}

function contextFor(
	store: AnswerStore,
	input: string | undefined,
	{signal, stdout, withTerminal}: CallStreams,
	role: Role,
	capture: Capture,
): HandlerContext {
	const {outline, variables} = store;
	const computed = outline.computed.flatMap(({name}) =>
		variables.isAbsent(name) ? [] : [[name, variables.get(name) ?? '']],
	);
	return {
		answers: {...answersOf(store, {passwords: true}), ...Object.fromEntries(computed)},
		input: input ?? '',
		signal,
		progress(percent, text = '') {
			const shown = Math.max(0, Math.min(100, Math.round(percent) || 0));
			if (acts(role)) stdout(`${shown}% ${text}\n`);
		},
		async withTerminal<Result>(work: () => Result): Promise<Awaited<Result>> {
			if (!acts(role)) throw new Error(`withTerminal is for a run or onfail handler, not for ${role}.`);
			return await withTerminal(() => capture.bypassed(work));
		},
	};
}

/** Wraps each handler as a `Call`, keyed by the placeholder script that stands for it. */
export function callsOf(
	handlers: NonNullable<RunOptions['handlers']>,
	capture: Capture,
	thrown: LastThrow,
): Settings['calls'] {
	const calls = new Map<string, (store: AnswerStore, input?: string) => Call>();
	for (const [name, handler] of Object.entries(handlers)) {
		for (const role of Object.keys(handler ?? {}) as Role[]) {
			calls.set(scriptFor(name, role), (store, input) => async streams => {
				const isYesOrNo = role === 'value' && store.outline.computed.some(each => each.name === name && each.isYesOrNo);
				const call = (): unknown => handler?.[role]?.(contextFor(store, input, streams, role, capture));
				thrown.noteStart(name, role);
				try {
					const {output, status = 0} = printedFor(
						role,
						await (acts(role) ? capture.into(streams, call) : call()),
						isYesOrNo,
					);
					streams.stdout(output);
					return status;
				} catch (error) {
					thrown.note(name, role, error);
					streams.stderr(`${messageOf(error)}\n`);
					return threw;
				}
			});
		}
	}
	return calls;
}
