// The man page is made from the manual's reference pages, so that the two cannot drift apart.
import {readFileSync} from 'node:fs';

const pages = ['command-line', 'keys', 'menufile'];

const escaped = (text: string): string => text.replaceAll('\\', '\\e').replaceAll('-', '\\-').replace(/^[.']/, '\\&$&');
const inline = (text: string): string =>
	escaped(text.replace(/\[([^\]]+)\]\([^)]+\)/g, '$1').replaceAll('\\|', '|')).replace(
		/`([^`]+)`|\*\*([^*]+)\*\*/g,
		(_, code, strong) => `\\fB${code ?? strong}\\fR`,
	);

function table(lines: readonly string[]): string[] {
	return lines.slice(2).flatMap(line => {
		const [term = '', ...rest] = line
			.split(/(?<!\\)\|/)
			.slice(1, -1)
			.map(cell => inline(cell.trim()));
		return ['.TP', term, rest.filter(Boolean).join('; ')];
	});
}

function paragraph(text: string): string[] {
	const lines = text.split('\n');
	if (text.startsWith('```')) return ['.PP', '.RS 4', '.nf', ...lines.slice(1, -1).map(escaped), '.fi', '.RE'];
	if (text.startsWith('# ')) return [`.SH ${text.slice(2).toUpperCase()}`];
	if (text.startsWith('#')) return [`.SS ${inline(text.replace(/^#+ /, ''))}`];
	if (text.startsWith('|')) return table(lines);
	if (!text.startsWith('- ')) return ['.PP', inline(lines.join(' '))];
	return text
		.split(/^- /m)
		.slice(1)
		.flatMap(entry => ['.IP \\(bu 2', inline(entry.trim().replace(/\n */g, ' '))]);
}

export function manPage(version: string): string {
	const body = pages.flatMap(
		name => readFileSync(`docs/${name}.md`, 'utf8').match(/^```[\s\S]*?^```$|^.+(?:\n(?!```).+)*/gm) ?? [],
	);
	return [
		`.TH INKMENU 1 "" "inkmenu ${version}" "User Commands"`,
		'.SH NAME',
		'inkmenu \\- terminal menus, task lists and installers from a plain text file',
		'.SH SYNOPSIS',
		'\\fBinkmenu\\fR [\\fIFILE\\fR] [\\fINAME\\fR [\\-\\- \\fIARGS\\fR]] [\\fIflags\\fR]',
		...body.flatMap(paragraph),
		'.SH SEE ALSO',
		'The guides to installers, task menus, kiosks and the library, in the folder that \\fBinkmenu \\-\\-help\\fR names.\n',
	].join('\n');
}
