import {setTimeout as sleep} from 'node:timers/promises';
import type {Item} from '../../menufile/menu.js';
import {cancel, type FrontEnd, type PendingReading} from '../front-end.js';
import {ItemFailure} from '../outcome.js';
import type {Settings} from '../settings.js';
import {scriptOf} from '../values/dependencies.js';
import {type CapturedOutput, type Readings, type Request, threw} from '../values/readings.js';
import type {Secrets} from '../values/secrets.js';
import type {Values} from '../values/sources.js';
import type {Variables} from '../values/variables.js';
import {couldNotRun} from './demo.js';
import type {Launcher} from './launcher.js';

type Parts = Readonly<{
	settings: Settings;
	variables: Variables;
	readings: Readings;
	secrets: Secrets;
	frontEnd: FrontEnd;
	launcher: Launcher;
}>;

/** The readings that must still run before something can go on. */
export type Needs = (values: Values) => readonly Request[];

type Running = Omit<PendingReading, 'result'> & {readonly key: string; readonly result: Promise<CapturedOutput>};

// The longest wait, in milliseconds, for values that a menu can be drawn without.
const briefWait = 400;

export const needsOf =
	(names: readonly string[]): Needs =>
	values =>
		[...new Set(names)].flatMap(name => values.variable(name).needs);

/** Runs the readings that `resolve` asks for, and resolves again, until it asks for none. */
export class Settler {
	private readonly running = new Map<Item, Running>();
	/** The readings that once took longer than `briefWait`. */
	private readonly slow = new Set<Item>();
	private nextStart?: NodeJS.Immediate;

	constructor(private readonly parts: Parts) {}

	/** Waits until these variables are fresh. Resolves to false if the user cancels that. */
	waitFor(names: readonly string[]): Promise<boolean> {
		return this.until(needsOf(names));
	}

	async until(needs: Needs): Promise<boolean> {
		const {variables, launcher} = this.parts;
		for (;;) {
			const requests = needs(variables.now);
			const [[first], [running]] = [requests, requests.map(request => this.start(request))];
			if (!first || !running) return true;
			if ((await running.wait()) === cancel) {
				this.stop();
				return false;
			}
			const result = await running.result;
			if (result.status === threw) throw new ItemFailure(launcher.failureOf(first.item, '', result));
		}
	}

	/** Like `until`, but it leaves slow readings running. */
	async briefly(needs: Needs): Promise<void> {
		const quick = (): Request[] => this.startable(needs).filter(({item}) => !this.slow.has(item));
		if (quick().length === 0) return;
		const timer = new AbortController();
		const late = sleep(briefWait, true, {signal: timer.signal}).catch(() => true);
		for (let requests = quick(); requests.length > 0; requests = quick()) {
			const all = Promise.all(requests.map(request => this.start(request).result));
			if ((await Promise.race([all, late])) !== true) continue;
			for (const {item} of requests) if (this.running.has(item)) this.slow.add(item);
			return;
		}
		timer.abort();
	}

	/** Does `work`, while these variables are read in the background. The front end is told as each arrives. */
	async watching<Result>(names: readonly string[], work: () => Promise<Result>): Promise<Result> {
		const {variables} = this.parts;
		variables.watched = new Set(names);
		this.readWatched();
		try {
			return await work();
		} finally {
			variables.watched = new Set();
		}
	}

	/** Starts what the watched variables need. Starting a command blocks for milliseconds, so keys come between two. */
	readWatched(): void {
		const {variables} = this.parts;
		if (variables.watched.size === 0) return;
		this.nextStart ??= setImmediate(() => {
			this.nextStart = undefined;
			const requests = this.startable(needsOf([...variables.watched]));
			const next = requests.find(request => this.running.get(request.item)?.key !== keyOf(request));
			if (!next) return;
			this.start(next);
			this.readWatched();
		});
	}

	/** Ends the commands that are still running. */
	stop(): void {
		for (const running of this.running.values()) running.stop();
		this.running.clear();
	}

	/** A handler that has just thrown is called again only for someone who waits for it. */
	private startable(needs: Needs): Request[] {
		const {variables, readings} = this.parts;
		return needs(variables.now).filter(({item, time}) => {
			const last = readings.latest?.get(item);
			return last?.status !== threw || last.time !== time;
		});
	}

	private start(request: Request): Running {
		const {item} = request;
		const [known, key] = [this.running.get(item), keyOf(request)];
		if (known?.key === key) return known;
		known?.stop();
		const pending = this.begin(request);
		let waited: ReturnType<PendingReading['wait']> | undefined;
		const result = pending.result.then(async output => {
			// A command that was cancelled has failed, but that is not its value.
			if ((await waited) !== cancel && this.running.get(item) === running) this.keep(request, output);
			return output;
		});
		result.catch(() => this.running.get(item) === running && this.running.delete(item));
		const wait = () => {
			waited = pending.wait();
			return waited;
		};
		const running = {key, result, wait, stop: () => pending.stop()};
		this.running.set(item, running);
		return running;
	}

	private begin({item, inputs, environment}: Request): PendingReading {
		const {variables, launcher} = this.parts;
		const kept = item.once === 'secret' ? variables.keptSecrets?.find(item.name, inputs.certain) : undefined;
		if (kept === undefined) return launcher.begin(item, scriptOf(item) ?? '', environment());
		const result = Promise.resolve({status: 0, output: kept, errors: ''});
		return {result, wait: () => result, stop() {}};
	}

	private keep(request: Request, result: CapturedOutput): void {
		const {readings, secrets, frontEnd, launcher, variables, settings} = this.parts;
		const {item} = request;
		this.running.delete(item);
		if (result.status === 0) secrets.noteDerived(item, result.output);
		// A computed value fails silently, and a demo would then take a wrong branch. A plain No is a verdict.
		const hasFailed = item.kind === 'computed' && (item.isYesOrNo ? couldNotRun(result) : result.status !== 0);
		if (settings.isDemo && item.demo === undefined && hasFailed)
			launcher.suggestStandIn(launcher.failureOf(item, 'valuefrom', result));
		readings.add(request, result);
		if (result.status === threw && variables.watched.size > 0) {
			const {text, output} = launcher.failureOf(item, '', result);
			frontEnd.asker.notify(`${text}: ${output}`);
		}
		frontEnd.asker.refresh?.();
		this.readWatched();
	}
}

const keyOf = ({inputs}: Request): string => JSON.stringify(inputs);
