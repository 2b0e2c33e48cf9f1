import {existsSync, realpathSync, statSync} from 'node:fs';
import {dirname, isAbsolute, join, resolve} from 'node:path';
import type {Decoded, Doubt} from '../text/decode.js';
import {causeOf, Failure} from '../text/failure.js';
import {readText, sizeLimit} from '../text/files/read-file.js';
import {workingFolder} from '../text/files/working-folder.js';
import {expandHome} from '../text/paths.js';
import {quoted} from '../text/sanitize.js';
import {didYouMean, nearest} from '../text/suggest.js';
import {buildItem} from './build.js';
import {type Entry, ParseAborted, Report, valueStart} from './diagnostics.js';
import {type Draft, draftOf} from './draft.js';
import {checkFlag} from './flags.js';
import {buildMenu} from './globals.js';
import {allItems, lacksChoices, unnamed} from './items.js';
import {closers, guessedScopes, type Key, keysOf, openedScopes, openers, repeatedKeys, separators} from './keywords.js';
import {lint} from './lint/lint.js';
import type {Item, Menu} from './menu.js';
import {misplaced, unknownScope} from './mistakes/hints.js';
import {Recovery} from './mistakes/recovery.js';
import type {ParseResult} from './result.js';
import {type ShellBlocks, scan} from './scan.js';
import {closeShortItem, depthBelow, isItsEnd, isOnItemLine, openShortItem} from './short-item.js';
import {readSimpleItems} from './simple-items.js';
import {TogetherCheck} from './together/check.js';
import {parseTypes} from './values.js';

export type ParseOptions = {
	readonly file: string;
	/** The encoding of included files. */
	readonly encoding?: string;
	/** Any doubt about the text's own encoding. It is reported even without `warnings`. */
	readonly doubt?: Doubt;
	readonly warnings?: boolean;
	/** What `~` stands for in an `include`. */
	readonly home?: string;
	/** Whether it is for the library, where a handler may yet give a list its choices, and `-f` is free. */
	readonly mayHaveHandlers?: boolean;
	/** Hears of each `include`, with the file that it leads to. */
	readonly onInclude?: (entry: Entry, file: string) => void;
};

/** The state of one pass over a menufile. `included` is shared between passes, since a pipe can be read only once. */
type Pass = ParseOptions & {readonly shellBlocks: ShellBlocks; readonly included: Map<string, Decoded>};

/** The keys that put items in their place. */
const placeKeys: ReadonlySet<string> = new Set<Key>(['include', 'findtasks']);

const limits = {items: 250_000, nesting: 32, includes: 10_000};

/** A file's real path. A pipe has none, so it counts as a file in the current folder. */
function locate(file: string): string {
	try {
		return statSync(file).isFile() ? realpathSync.native(file) : join(workingFolder(), '-');
	} catch {
		if (existsSync(file)) return join(workingFolder(), '-');
		return isAbsolute(file) ? resolve(file) : resolve(workingFolder(), file);
	}
}

/** Follows the structure of a menufile: what opens, closes and is included. */
class Parser {
	readonly drafts = new Map<Item, Draft>();
	/** The `findtasks` line, if there is one. */
	findTasks?: Entry;
	/** The item of the last `item` line, while more of its keys may follow. */
	private short?: {readonly draft: Draft; hasKeys: boolean; mixesIndents?: boolean};
	private readonly outer: Draft[] = [];
	private readonly reading: string[] = [];
	private readonly flagOwners = new Map<string, string>();
	private readonly totals = {items: 0, includes: 0, characters: 0};

	constructor(
		private draft: Draft,
		private readonly options: Pass,
		private readonly report: Report,
		private readonly recovery: Recovery,
		private readonly together: TogetherCheck,
	) {}

	read({text, doubt}: Decoded, file: string): void {
		if (doubt) this.report.doubt(file, text, doubt);
		const depth = this.outer.length;
		this.totals.characters += text.length;
		this.reading.push(locate(file));
		const isWhole = scan(
			text,
			file,
			this.report,
			this.options.shellBlocks,
			entry => this.take(entry, depth),
			entry => this.readAhead(entry),
		);
		if (!isWhole) this.recovery.lose();
		if (this.draft.scope === 'choice' && this.outer.length > depth) this.closeUnended();
		this.closeShort();
		while (this.outer.length > depth) this.closeUnended();
		this.reading.pop();
	}

	/** Warnings need each line's place, and so does the error for too many items or too long a value. */
	private readAhead(entry: Entry): number {
		const {draft, totals} = this;
		const {text, start} = entry;
		const isNearLimit = totals.items + text.length / 15 > limits.items;
		const isInItem = this.short || draft.scope === 'item' || draft.scope === 'choice';
		if (this.options.warnings || isNearLimit || isInItem) return start;
		return readSimpleItems(text, start, draftOf('item', entry), simple => {
			draft.items.push(buildItem(simple, ++totals.items, this.report));
		});
	}

	private take(entry: Entry, fileDepth: number): void {
		const {key} = entry;
		const {scope} = this.draft;
		if (scope !== 'choice' && this.growShort(entry)) return;
		if (scope === 'file' && repeatedKeys.has(key)) {
			this.draft.repeated ??= [];
			this.draft.repeated.push(entry);
		} else if (keysOf[scope].has(key)) {
			this.setKey(this.draft, entry);
			if (key === 'include') this.include(entry);
			if (key === 'findtasks') this.holdPlace(entry);
		} else if (openers.has(key)) this.open(entry);
		else if (closers.has(key) && this.outer.length > fileDepth) this.close();
		else if (closers.has(key)) this.recovery.closesNothing(entry);
		else if (key === 'item' && scope !== 'item' && scope !== 'choice') this.openShort(entry);
		else if (separators.has(key) && scope === 'item') this.addPart(draftOf('item', entry));
		else if (separators.has(key) && scope !== 'choice') {
			this.add({...draftOf('item', entry), keys: {label: entry}, types: new Set(['dummy'])});
		} else this.recovery.refuse(entry, this.draft);
	}

	private setKey(draft: Draft, entry: Entry): void {
		const key = entry.key as Key;
		// The key of an item whose start was misspelt must not be judged as the block's.
		if (!this.recovery.isSure && draft.scope !== 'item') return;
		const earlier = this.options.warnings && draft.keys[key];
		// The word on an `item` line is only the first choice for the name and the label.
		if (earlier && (key === 'command' || !isOnItemLine(draft, earlier))) {
			draft.overridden ??= [];
			draft.overridden.push(earlier);
		}
		draft.keys[key] = entry;
		if (key !== 'type') return;
		const errorsBefore = this.report.errorCount;
		draft.types = new Set([...draft.types, ...parseTypes(entry, draft.scope, this.report)]);
		if (this.report.errorCount === errorsBefore) return;
		this.recovery.damage(draft);
		if (draft.scope !== 'item') this.recovery.lose();
	}

	private openShort(entry: Entry): void {
		this.recovery.resume();
		this.short = {draft: openShortItem(entry), hasKeys: false};
	}

	/** Gives a line to the open short item, if it belongs there. Otherwise, that item may end here. */
	private growShort(entry: Entry): boolean {
		const {short} = this;
		if (!short) return false;
		const {draft} = short;
		const {key} = entry;
		const depth = key === 'item' ? 'not deeper' : depthBelow(draft.opener, entry);
		const isList = draft.types.has('select') || draft.types.has('multiselect');
		const isPart = separators.has(key) ? isList : openers.has(key) && /^choice\b/i.test(entry.value);
		const startsOther = [openers, closers, separators, placeKeys].some(words => words.has(key));
		if (depth === 'not deeper' || (startsOther && !isPart)) {
			if (closers.has(key) && isItsEnd(draft, entry, this.draft)) this.recovery.needlessEnd ??= entry;
			this.closeShort();
			return false;
		}
		// A key that no item has, such as `caption`, means the same at any indent.
		if (!keysOf.item.has(key) && keysOf[this.draft.scope].has(key) && draft.keys.command) {
			const owner = this.draft.scope === 'wizard' ? 'wizard' : 'menu';
			if (this.options.warnings)
				this.report.warn(entry, `an item has no "${key}", so this one is the whole ${owner}'s. Remove its indent.`);
			return false;
		}
		if (depth === 'unclear' && !short.mixesIndents) {
			short.mixesIndents = true;
			const cause = `this line and the "item" on line ${draft.opener.line} mix tabs and spaces`;
			this.report.error(entry, `${cause}, so it is unclear which is indented deeper. Use one of the two.`);
		}
		short.hasKeys = true;
		if (keysOf.item.has(key)) this.setKey(draft, entry);
		else if (openers.has(key)) this.open(entry);
		else if (isPart) this.addPart(draftOf('item', entry));
		else this.recovery.refuse(entry, draft);
		return true;
	}

	private closeShort(): void {
		const {short} = this;
		this.short = undefined;
		if (short) this.add(closeShortItem(short.draft, short.hasKeys, this.recovery));
	}

	private holdPlace(entry: Entry): void {
		const first = this.findTasks;
		if (first)
			this.report.error(entry, `the tasks can stand in one place only, and ${first.file}:${first.line} has them.`);
		this.findTasks ??= entry;
		this.draft.items.push({kind: 'separator', findsTasks: true, name: unnamed, label: '', prompt: '', default: ''});
	}

	private open(entry: Entry): void {
		const word = openedScopes.has(entry.value) ? entry.value : entry.value.replace(/\s.*/s, '').toLowerCase();
		const scope =
			openedScopes.get(word) ?? guessedScopes.get(word) ?? openedScopes.get(nearest(word, openedScopes.keys()) ?? '');
		if (this.draft.scope === 'choice') this.closeUnended();
		if (scope !== 'choice') this.closeShort();
		if (this.draft.scope === 'item' && scope !== 'choice') this.closeUnended();
		if (this.draft.scope !== 'item' && scope === 'choice' && !this.short) {
			this.recovery.damage(this.draft);
			this.recovery.structureError(entry, 'a choice belongs inside a select or multiselect, before its "end".');
		} else this.recovery.resume();
		if (!openedScopes.has(word)) this.report.error(entry, unknownScope(entry, word), valueStart(entry));
		if (!scope) this.recovery.lose();
		if (scope !== 'item' && scope !== 'choice' && this.outer.length >= limits.nesting) {
			this.report.giveUp(entry, `blocks are nested more than ${limits.nesting} deep.`);
		}
		this.outer.push(this.draft);
		this.draft = draftOf(scope ?? 'item', entry);
	}

	private close(): void {
		const closed = this.draft;
		this.draft = this.outer.pop() ?? closed;
		if (closed.scope === 'choice') this.addPart(closed);
		else this.add(closed);
	}

	private addPart(part: Draft): void {
		const owner = this.short?.draft ?? this.draft;
		owner.parts ??= [];
		owner.parts.push(part);
	}

	private checkChoices(item: Item, {opener, keys, parts}: Draft): void {
		const part = parts?.[0];
		if (part && !('choices' in item)) {
			const stray = 'only a select or multiselect has choices.';
			this.report.error(part.opener, part.scope === 'choice' ? stray : misplaced(part.opener, 'item'));
			this.recovery.hasGaps = true;
		}
		if (lacksChoices(item) && !(this.options.mayHaveHandlers && keys.name)) {
			this.report.error(keys.type ?? opener, `a ${item.kind} needs "choices" or "choicesfrom".`);
		}
	}

	private closeUnended(): void {
		this.recovery.unended(this.draft);
		this.close();
	}

	private get isInWizard(): boolean {
		return [...this.outer, this.draft].some(({scope}) => scope === 'wizard');
	}

	private add(draft: Draft): void {
		if (++this.totals.items > limits.items) this.report.giveUp(draft.opener, `more than ${limits.items} items.`);
		const item = buildItem(draft, this.totals.items, this.report);
		if (!draft.isDamaged) {
			this.checkChoices(item, draft);
			checkFlag(item, draft, this.flagOwners, this.report, this.options.mayHaveHandlers);
			if (draft.keys.together || draft.types.has('background')) this.together.add(item, draft, this.isInWizard);
		}
		this.draft.items.push(item);
		if (this.options.warnings) this.drafts.set(item, draft);
	}

	private include(entry: Entry): void {
		const refuse = (message: string): void => {
			this.report.error(entry, message, valueStart(entry));
			this.recovery.damage(this.draft);
		};
		if (++this.totals.includes > limits.includes || this.reading.length > limits.nesting) {
			this.report.giveUp(entry, `more than ${limits.includes} includes, or more than ${limits.nesting} deep.`);
		}
		const file = this.pathOf(entry);
		if (entry.value === '') refuse('"include" needs the name of a file.');
		else if (this.reading.includes(locate(file))) refuse(`circular include: ${file} is already being read.`);
		else {
			const {included, encoding} = this.options;
			let decoded: Decoded = {text: ''};
			try {
				decoded = included.get(file) ?? readText(file === '-' ? './-' : file, encoding);
				included.set(file, decoded);
			} catch (error) {
				refuse(`${causeOf(error)}.`);
			}
			if (this.totals.characters + decoded.text.length > sizeLimit) {
				this.report.giveUp(entry, 'with its includes, the menufile is larger than 32 MB.');
			}
			this.options.onInclude?.(entry, file);
			this.read(decoded, file);
		}
	}

	/** The included file, spelled as briefly as the including one unless a link lies between. */
	private pathOf({file, value}: Entry): string {
		if (isAbsolute(value)) return value;
		const folder = dirname(this.reading.at(-1) ?? file);
		const atHome = expandHome(value, this.options.home ?? '~');
		if (atHome !== value && !existsSync(join(folder, value))) return atHome;
		return join(resolve(dirname(file)) === folder ? dirname(file) : folder, value);
	}
}

function checkStartAt(entry: Entry | undefined, menu: Menu, report: Report): void {
	if (!entry?.value) return;
	const names = allItems(menu.items).map(item => item.name);
	if (names.includes(entry.value)) return;
	report.error(entry, `no item is named ${quoted(entry.value)}.${didYouMean(entry.value, names)}`, valueStart(entry));
}

function parseOnce(text: string, options: Pass): ParseResult {
	const report = new Report();
	const root = draftOf('file', {key: '', value: '', file: options.file, line: 1, text: '', start: 0});
	let menu: Menu | undefined;
	try {
		if (text.length > sizeLimit) report.giveUp(root.opener, 'the menufile is larger than 32 MB.');
		if (text.includes('\0')) report.giveUp(root.opener, 'this is binary data, not text.');
		const recovery = new Recovery(report);
		const together = new TogetherCheck(report);
		const parser = new Parser(root, options, report, recovery, together);
		parser.read({text, doubt: options.doubt}, options.file);
		menu = buildMenu(root, dirname(locate(options.file)), report);
		if (parser.findTasks) menu = {...menu, findsTasks: true};
		else if (!recovery.hasGaps) checkStartAt(root.keys.startat, menu, report);
		together.finish(menu, parser.findTasks !== undefined || recovery.hasGaps);
		if (options.warnings) lint(menu, {...options, root, drafts: parser.drafts, hasGaps: recovery.hasGaps}, report);
	} catch (error) {
		if (error instanceof Failure) report.error(root.opener, error.message);
		else if (!(error instanceof ParseAborted)) throw error;
	}
	const {diagnostics} = report;
	diagnostics.sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
	return menu && report.errorCount === 0 ? {ok: true, menu, diagnostics} : {ok: false, diagnostics};
}

/** Reads a menufile's text. It never throws for anything in that text. */
export function parse(text: string, options: ParseOptions): ParseResult {
	const first: Pass = {...options, shellBlocks: {areRead: false, wereMet: false}, included: new Map()};
	const result = parseOnce(text, first);
	if (result.ok || !first.shellBlocks.wereMet) return result;
	return parseOnce(text, {...first, shellBlocks: {areRead: true, wereMet: true}});
}
