import {closeSync, openSync} from 'node:fs';
import {resolve} from 'node:path';
import type {FieldPage, PageReply} from '../engine/field-page.js';
import type {Asker, CommandResult, FrontEnd, LiveCommand, Question} from '../engine/front-end.js';
import type {Session} from '../engine/session.js';
import {stars} from '../engine/values/secrets.js';
import {isField} from '../engine/wizard/page/contents.js';
import {writeAll} from '../system/write.js';
import {causeOf} from '../text/failure.js';
import {LineSplitter} from '../text/output/line-splitter.js';
import {expandHome} from '../text/paths.js';
import {plainLine, plainText} from '../text/sanitize.js';
import {complain} from './report.js';

const unlogged: readonly Question['kind'][] = ['failure', 'preview', 'message'];

const endingOf = (status: number): string => `${status === 0 ? 'done' : 'failed'} with status ${Math.abs(status)}`;

/** The menufile's `log`. A run goes on without it, with a warning, if it cannot be written. */
export class Log {
	private readonly path: string;
	private descriptor?: number;
	private fault?: unknown;
	private isAtLineStart = true;

	constructor(
		private readonly session: Session,
		name: string,
	) {
		const {display, settings} = session;
		this.path = resolve(settings.folder, expandHome(plainLine(display.line(name)), settings.home));
		try {
			this.descriptor = openSync(this.path, 'a', 0o600);
		} catch (error) {
			this.fault = error;
		}
	}

	/** Adds a line with the time. */
	note(text: string): void {
		const time = new Date().toISOString().replace(/\.\d+/, '');
		this.write(
			Buffer.from(`${this.isAtLineStart ? '' : '\n'}${time} ${this.session.secrets.redact(plainLine(text))}\n`),
		);
	}

	/** A front end that logs what passes through it. */
	around({asker, runner}: FrontEnd): FrontEnd {
		const {display} = this.session;
		const {background} = runner;
		return {
			asker: {
				choose: page => asker.choose(page),
				notify: news => asker.notify(news),
				note: (note, page) => asker.note(note, page),
				fill: asker.fill && this.loggedFill(asker.fill.bind(asker)),
				refresh: asker.refresh?.bind(asker),
				ask: async question => {
					const {item, kind, refusal} = question;
					const isSecret = question.kind === 'text' && question.password;
					if (item && refusal) this.note(`${display.title(item)}: refused${isSecret ? '' : `: ${refusal}`}`);
					const reply = await asker.ask(question);
					if ('isRepeat' in question && question.isRepeat) return reply;
					if (typeof reply !== 'string' || !item || unlogged.includes(kind)) return reply;
					if (kind === 'review' && /^\d/.test(reply)) return reply; // The user wants to change an answer.
					this.note(`${display.title(item)}: answered ${isSecret ? stars : reply}`);
					return reply;
				},
			},
			runner: {
				begin: command => runner.begin(command),
				runTogether: (commands, options) => runner.runTogether(commands.map(this.logged), options),
				background: background && {
					get running() {
						return background.running;
					},
					start: commands => background.start(commands.map(this.logged)),
				},
				run: async (command, mode) => {
					if (command.script === '') return runner.run(command, mode);
					const start = process.uptime();
					let ending = 'interrupted';
					this.note(`${command.title}: started`);
					try {
						const ran = await runner.run({...command, tap: chunk => this.write(chunk)}, mode);
						ending = endingOf(ran.status);
						return ran;
					} finally {
						this.note(`${command.title}: ${ending} after ${(process.uptime() - start).toFixed(1)} s`);
					}
				},
			},
		};
	}

	/** Call this after the screen is restored, so that a warning stays in view. */
	close(): void {
		if (this.descriptor !== undefined) closeSync(this.descriptor);
		this.descriptor = undefined;
		if (this.fault) complain(`warning: cannot write the log ${plainLine(this.path)}: ${causeOf(this.fault)}`);
	}

	/** Logs a page's refusals as they first show, and its answers when the user continues. */
	private loggedFill(fill: NonNullable<Asker['fill']>): (fields: FieldPage) => Promise<PageReply> {
		const {display, variables} = this.session;
		let refusals: string[] = [];
		return async fields => {
			const {rows, cursor} = fields;
			const earlier = refusals;
			refusals = rows.flatMap(({item, refusal, text}) =>
				refusal ? `${display.title(item)}: refused${text?.isSecret ? '' : `: ${refusal}`}` : [],
			);
			for (const line of refusals) if (!earlier.includes(line)) this.note(line);
			const reply = await fill(fields);
			if (rows[reply.row ?? cursor]?.role !== 'continue' || !['enter', 'open'].includes(reply.action)) return reply;
			for (const [index, {item, role, text}] of rows.entries()) {
				if (!isField(item) || role === 'repeat' || (item.kind === 'radio' && !variables.isOn(item))) continue;
				const typed = (index === cursor ? reply.typed : undefined) ?? text?.value;
				const answer = item.kind === 'radio' ? variables.defaultOf(item) : (typed ?? display.value(item));
				this.note(`${display.title(item)}: answered ${text?.isSecret ? stars : answer}`);
			}
			return reply;
		};
	}

	/** A task that runs beside others is logged in whole lines, each after its title. */
	private readonly logged = (command: LiveCommand): LiveCommand => {
		const {title} = command;
		const splitter = new LineSplitter();
		const write = (lines: readonly string[]): void =>
			this.write(Buffer.from(lines.map(line => `${title} | ${plainText(line)}\n`).join('')));
		const onStart = () => {
			this.note(`${title}: started`);
			return ({status, seconds = 0}: CommandResult): void => {
				write(splitter.end());
				this.note(`${title}: ${endingOf(status)} after ${seconds.toFixed(1)} s`);
			};
		};
		return {...command, onStart, tap: chunk => write(splitter.add(chunk))};
	};

	private write(chunk: Buffer): void {
		if (this.descriptor === undefined || this.fault || chunk.length === 0) return;
		this.isAtLineStart = chunk.at(-1) === 0x0a;
		try {
			writeAll(this.descriptor, chunk);
		} catch (error) {
			this.fault = error;
		}
	}
}
