import {valuesIn} from '../menufile/comparison.js';
import {lastResortTitle} from '../menufile/items.js';
import {valueTypeOf} from '../menufile/kinds.js';
import type {Choice, Item, Picker} from '../menufile/menu.js';
import {coloredText, plainLine, plainText, uncolored} from '../text/sanitize.js';
import {isYes} from '../text/truth.js';
import {english, type Say, slot} from '../text/words.js';
import {threw} from './values/readings.js';
import {type Secrets, stars} from './values/secrets.js';
import type {Variables} from './values/variables.js';

const markup = /\\{1,2}n|\\u([\da-fA-F]{4})|\{\{([^{}\s]+)\}\}/g;
const isLiteral = /^[ -[\]-z]*$/;
// Far more than any screen shows. Expanding the rest would only take time.
const longestValue = 4096;
const longestText = 256 * 1024;

/** Stands for a value that has not been read yet. */
const unknown = '...';

const asLine = (value: string): string => plainLine(value.slice(0, longestValue));

/** Turns a menufile's texts and the variables' values into text that is safe to draw. */
export class Display {
	/** The labels of the choices that were last picked from a command's list, by their values. */
	private readonly picked = new Map<Item, ReadonlyMap<string, string>>();

	constructor(
		private readonly variables: Variables,
		private readonly secrets: Secrets,
		private readonly words: Readonly<Record<string, string>> = {},
	) {}

	readonly say: Say = (word, values) => {
		const own = this.words[word];
		const text = own === undefined ? english[word] : this.line(own);
		return values ? text.replace(slot, (whole, name: string) => String(values[name] ?? whole)) : text;
	};

	/** A text that may have several lines. */
	text(source: string): string {
		return coloredText(this.expand(source.slice(0, longestText), true));
	}

	/** The `outro`. Its values keep their line ends, since no box has to hold them. It alone shows a generated secret. */
	outro(source: string): string {
		const asLines = (value: string): string => plainText(value.slice(0, longestText));
		return coloredText(this.expand(source.slice(0, longestText), true, name => this.variable(name, asLines, true)));
	}

	/** A label, caption or bullet. */
	line(source: string): string {
		if (source.length <= longestValue && isLiteral.test(source)) return source;
		return coloredText(this.expand(source.slice(0, longestValue), false).replace(/[\t\n]/g, ' '));
	}

	/** What to call an item on the screen. */
	title(item: Item): string {
		return item.label || item.prompt ? this.line(item.label || item.prompt) : plainLine(lastResortTitle(item));
	}

	/** A line in which an empty value leaves no hole: it shows as dots if it `mayCome`, and else takes its space with it. */
	withoutHoles(source: string, mayCome: boolean): string {
		const filled = source
			.slice(0, longestValue)
			.replace(/( ?)\{\{([^{}\s]+)\}\}(?=(\w?))/g, (whole, space, name: string, next) => {
				if (this.variable(name) !== '') return whole;
				return mayCome && name.startsWith('RM_') ? space + unknown : next && space;
			});
		return this.line(filled).trim();
	}

	help(item?: Item): string | undefined {
		return item?.help && this.text(item.help);
	}

	notePicked(item: Item, choices: readonly Choice[]): void {
		const values = new Set(valuesIn(this.variables.get(item.name) ?? ''));
		this.picked.set(
			item,
			new Map(choices.filter(({value}) => values.has(value)).map(({value, label}) => [value, label])),
		);
	}

	/** An item's present answer, in the words that the user chose it by. */
	value(item: Item): string {
		const value = this.variables.get(item.name) ?? '';
		if (this.variables.isUnknown(item.name)) return unknown;
		const type = valueTypeOf(item);
		const printed = item.kind === 'computed' && type === 'text' ? this.printed(item) : undefined;
		if (printed !== undefined) return printed;
		if (type === 'tick') return this.say(this.variables.isOn(item) ? 'is-yes' : 'is-no');
		if (type === 'yes-no' && value !== '') return this.say(isYes(value) ? 'is-yes' : 'is-no');
		if (!('choices' in item) || this.secrets.has(item.name)) return this.variable(`RM_${item.name}`);
		const labelOf = (chosen: string): string => {
			const label = item.choices.find(choice => choice.value === chosen)?.label;
			if (label !== undefined) return this.line(label);
			return plainLine((this.picked.get(item)?.get(chosen) ?? chosen).slice(0, longestValue));
		};
		return (type === 'choices' ? valuesIn(value).slice(0, 200) : [value]).map(labelOf).join(', ');
	}

	/** What a menu's items act on. A label from a command's list may hold a state, which would go stale. */
	choice(menu: Picker): string {
		const isListed = menu.choices.some(({value}) => value === this.variables.get(menu.name));
		return isListed ? this.value(menu) : this.variable(`RM_${menu.name}`);
	}

	/** What a `valuefrom` printed, where its variable lacks that: with its colours, or dimmed if it failed. */
	private printed(item: Item): string | undefined {
		const reading = this.variables.readingOf(item);
		if (!reading || reading.status === threw || this.secrets.has(item.name)) return undefined;
		// A row that said "(none)" would hide that the command has failed. Its last error says the most.
		const isSilent = reading.status !== 0 && reading.output.trim() === '';
		const lastError = (): string => this.secrets.redact(reading.errors).trimEnd().split('\n').at(-1) ?? '';
		const output = (isSilent ? lastError() : reading.output).slice(0, longestValue);
		const plain = plainLine(this.secrets.redact(uncolored(output)).trim());
		if (reading.status !== 0) return plain && `\x1b[2m${plain}\x1b[22m`;
		const isSame = plain !== '' && plain === plainLine(this.variables.get(item.name)?.trim() ?? '');
		return isSame && output.includes('\x1b') ? coloredText(output.trimEnd().replace(/\r\n|[\t\n\r]/g, ' ')) : undefined;
	}

	private variable(name: string, clean = asLine, showsGenerated = false): string {
		const own = name.startsWith('RM_') ? name.slice(3) : undefined;
		const value = own === undefined ? this.variables.inheritedValue(name) : this.variables.get(own);
		if (own !== undefined && this.variables.isUnknown(own)) return unknown;
		if (typeof value !== 'string' || value === '') return '';
		const isHidden = own !== undefined && this.secrets.has(own) && !(showsGenerated && this.secrets.isGenerated(own));
		return isHidden ? stars : clean(value);
	}

	// One pass, so that nothing in a value is read as markup.
	private expand(source: string, breaksLines: boolean, show = (name: string) => this.variable(name)): string {
		return source.replace(markup, (whole, code?: string, name?: string) => {
			if (name !== undefined) return show(name);
			if (code !== undefined) return String.fromCharCode(Number.parseInt(code, 16));
			return breaksLines ? '\n' : whole;
		});
	}
}
