import {bannerTitle, isRule} from '../../banners.js';
import {firstSentence, withoutNotes} from '../../sentences.js';

/** A description, and how likely its comment was meant as one: see `confidence`. */
export type Description = {readonly text: string; readonly confidence: number};

/** A later description beats an earlier one only with a higher confidence. From `marked` on, a target is meant for people. */
export const confidence = {onPhony: 0.5, above: 1, marked: 2, markedAbove: 3, markedBeside: 4};

const marker = /^#+\s*(?:[:?!]\s|@HELP\b|@?help:)?\s*/i;
const isMarked = (line: string): boolean => /^#(?:#|[:?]\s|\s*@HELP\b|\s*help:)/i.test(line);
const isCode = /^#+(?:\s*\t|\s*[\w.-]+\s*[:?+]?=|\S+:|\s*\.[A-Z]+|\s*(?:ifn?(?:eq|def)|endif|-?include \S+$))/;
const isNotForUsers = /^#!|^#+\s*(?:TODO|FIXME|XXX|@category|shellcheck|checkmake|vim?:|-\*-|https?:\S+$)/;
const isReference =
	/^#+\s*(?:(?:examples?|ex|usage|see(?: also)?|refs?|source|via|note|nb|warning)\s*:|e\.g\b|see(?: also)? |cf\.|for (?:example|(?:more )?(?:info\w*|details))\b|(?:ensure|make sure|keep|must be)\b.*\b(?:first|default) (?:target|goal)|examples?$|\$ |make [\w.-]+(?: \w+=.*)?$|(?:\w+=\S+ )+make\b)/i;
const namesGroup =
	/^(?:[\w/&-]+ ){0,3}(?:targets|rules|commands|tasks|aliases|helpers|shortcuts)(?:[.:]?$| (?:for|around|that|to) )/i;
const isLegal = /copyright|SPDX|licensed under|the License/i;

const verb =
	/^(?:analy[sz]e|apply|benchmark|build|bump|check|clean|compile|copy|create|delete|deploy|download|execute|fetch|fix|format|fuzz|generate|install|launch|lint|list|make|measure|open|package|prepare|print|publish|push|regenerate|release|remove|render|run|serve|show|start|stop|sync|test|update|upload|validate|verify|watch)s? /i;

/** Whether a comment above a variable is about the target after that variable: it gives an order, or names the target. */
export function isAboutTarget(lines: readonly string[], target: string, variables: readonly string[]): boolean {
	const text = lines.map(line => line.replace(marker, '')).join(' ');
	const words = `${text.toLowerCase()} `.split(/[^a-z\d]+/);
	const namesVariable = variables.some(
		name =>
			name
				.toLowerCase()
				.split('_')
				.every((part, index) => words[index] === part) && name.toLowerCase() !== target,
	);
	const isSetting = /^\S+ (?:flags|options|settings|variables|directory|dir|version|tags|path)\b/i.test(text);
	return !namesVariable && !isSetting && (verb.test(text) || target.split(/[-_]/).includes(words[0] ?? ''));
}

/** Where a Makefile marks its help, a plain comment is mostly a remark. It counts if it gives an order, or names its target. */
export const isRemark = ({text, confidence: level}: Description, target: string): boolean =>
	level === confidence.above && !isAboutTarget([text], target, []);

/** The description that the comment on a target's line gives. */
export function describedBeside(comment: string, isPhonyLine = false): Description | undefined {
	const marked = comment.slice(Math.max(0, comment.search(/(?<!#)##(?!@)/)));
	const text = marked.replace(marker, '').replace(/^@\S*\s*/, '');
	if (text === '' || isRule(comment) || isNotForUsers.test(marked) || (!isMarked(marked) && isReference.test(marked)))
		return undefined;
	return {
		text,
		confidence: isMarked(marked) ? confidence.markedBeside : isPhonyLine ? confidence.onPhony : confidence.marked,
	};
}

/** The description that the comment lines above a target give. */
export function describedAbove(all: readonly string[]): Description | undefined {
	const marked = all.filter(isMarked);
	const prose = all.some(line => isLegal.test(line)) ? [] : all.map(line => (isCode.test(line) ? '' : line));
	const lines = (marked.length > 0 ? marked : prose).filter(line => !bannerTitle(line));
	const isNote = (line: string): boolean => isNotForUsers.test(line) || isReference.test(line);
	const texts = withoutNotes(lines, isNote).map(line => line.replace(marker, ''));
	// A marked comment was written as help, all of it.
	const text = marked.length > 0 ? texts.join(' ') : firstSentence(texts);
	// A single plain word is a label among others, such as `#install`.
	const isLabel = marked.length === 0 && /^[\w-]+$/.test(text);
	return text.trim() === '' || isLabel || (namesGroup.test(text) && !verb.test(text))
		? undefined
		: {text, confidence: marked.length > 0 ? confidence.markedAbove : confidence.above};
}

/** The target and text of a comment such as `## test: run the tests`, which may stand anywhere. */
export function describedByName(line: string): [name: string, Description] | undefined {
	const [, name, text] = /^#[#?]\s*(?:make )?([\w./-]+)(?:\s*:|\s+-+)\s+(\S.*)/.exec(line) ?? [];
	return name && text ? [name, {text, confidence: confidence.markedBeside}] : undefined;
}

/** A description without the target's name at its start. */
export function withoutName(text: string, name: string): string {
	const rest = text.trim().replace(/^make /, '');
	const after = rest.startsWith(name) ? /^(?:\s*:|\s+-+)\s+(.*)/s.exec(rest.slice(name.length))?.[1] : undefined;
	return (rest === name ? '' : (after ?? text)).trim().replace(/\s+/g, ' ');
}
