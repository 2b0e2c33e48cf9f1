// A Rakefile is a program. This reads the tasks that it spells out, and takes indentation for its structure.
import type {Task} from '../../task.js';
import {taskClasses, taskLibraries} from './libraries.js';

/** One place that defines a task, or opens it again. `isBrought` says that a library does. */
export type Definition = Task & {readonly isBrought?: boolean; readonly needs?: readonly string[]};

type Block = {readonly indent: number; readonly namespace?: string};

/** The symbol, string or key that a call starts with. Nothing if it is computed. */
function nameIn(call: string): string | undefined {
	const [, symbol, , quoted, key] =
		/^[\s({]*(?::([\p{L}\w?!]+)|:?(["'])(.+?)\2(?!\s*[+.%])|([\p{L}\w?!]+):(?!:))/u.exec(call) ?? [];
	return quoted?.includes('#{') ? undefined : (symbol ?? quoted ?? key);
}

/** The first sentence of a string, as `rake -T` shows it. */
function descriptionIn(call: string, nextLine = ''): string | undefined {
	const [, , quoted, percent] = /^[\s(]*(?:(["'])((?:\\.|(?!\1).)*)|%[qQ]?[({[](.*?)[)}\]]?$)/.exec(call) ?? [];
	const text = /^[\s(]*<</.test(call) ? nextLine : (quoted ?? percent)?.replace(/\\n.*/, '').replace(/\\(.)/g, '$1');
	return text?.trim().split(/(?<=\w)[.!](?:\s|$)/)[0];
}

/** The arguments in `task :name, [:a, :b] => :other`, `task :name, %i[a b]` or `task :name, :a, :b`. None is required. */
function parametersIn(call: string): Task['parameters'] {
	const [, list, words, bare] =
		/^[\s(]*(?::[\w?!]+|:?"[^"]*"|:?'[^']*')\s*,\s*(?:\{\s*)?(?:\[([^\]]*)\]|%[iIwW][[(]([^\])]*)|((?::\w+\s*,\s*)*:\w+))/.exec(
			call,
		) ?? [];
	const names = (list ?? words ?? bare)?.match(/\w+/g)?.filter(name => !(bare && name === 'needs'));
	return names?.length ? names.map(name => ({usage: `[<${name}>]`})) : undefined;
}

/** The prerequisites in `task name: [:a, 'b']` or `task :name => %i[a b]`, if they are literal and end the line. */
function needsIn(call: string): string[] | undefined {
	const list = /^[\s(]*(?:\w+:|\S+\s*=>)\s*(.*?)\)?$/.exec(call)?.[1] ?? '';
	const isLiteral = /^%[iw][[(][\w\s:-]+[\])]?$|^\[?(?:(?::\w+|:?["'][\w:-]+["'])(?:, *|\]?$))+$/.test(list);
	return isLiteral ? (list.replace(/^%./, '').match(/\w[\w:-]*/g) ?? undefined) : undefined;
}

export function tasksInRakefile(text: string): Definition[] {
	const lines = text
		.replace(/^=begin\b.*?^=end\b|^__END__$.*/gms, '')
		.replace(/(["']) *\\\n\s*\1/g, '')
		.split('\n');
	const tasks: Definition[] = [];
	let blocks: Block[] = [];
	let description: string | undefined;
	let heredoc: string | undefined;
	const add = (name: string | undefined, about?: string, more?: Partial<Definition>): void => {
		const parts = [...blocks.map(({namespace}) => namespace), name];
		if (parts.every(Boolean)) tasks.push({name: parts.join(':'), description: about, ...more});
	};
	for (const [index, whole] of lines.entries()) {
		const line = whole.trim();
		if (heredoc || line === '' || line.startsWith('#')) {
			if (line === heredoc) heredoc = undefined;
			continue;
		}
		heredoc = /<<(?:[~-]["']?(\w+)|["']?([A-Z_]+)\b)/.exec(line)?.slice(1).join('');
		const indent = whole.search(/\S/);
		blocks = blocks.filter(
			block => block.indent < indent || (block.indent === indent && !/^(?:end\b|\})/.test(whole.slice(indent))),
		);
		const [, word = '', call = ''] = /^(?:::)?([\w:]+?)(?:\.new|\.create)?((?:[\s(]|$).*)/.exec(line) ?? [];
		const taskClass = Object.hasOwn(taskClasses, word) ? taskClasses[word] : undefined;
		if (word === 'desc') description = descriptionIn(call, lines[index + 1]);
		// Under a computed namespace or in a method, no name is certain.
		else if (word === 'namespace' || word === 'def') {
			if (!/(?:\bend|\})$|^def [^\s(]+(?:\(.*\))? =/.test(line))
				blocks.push({indent, namespace: word === 'def' ? undefined : nameIn(call)});
		} else if (taskClass) {
			const isNamed = !/^\s*(?:\(\s*\)|do\b|\{|#|$)/.test(call);
			const end = lines.findIndex((each, at) => at > index && each.trim() !== '' && each.search(/\S/) <= indent);
			const body = lines.slice(index, end < 0 ? undefined : end).join('\n');
			const setting = (key: string): string => new RegExp(`^\\s*\\w+\\.${key} *=(.*)`, 'm').exec(body)?.[1] ?? '';
			const given = setting('name') || (isNamed ? call : '');
			const [usualName, usualDescription, companions = {}] = taskClass;
			const name = given ? nameIn(given) : usualName;
			add(
				name,
				descriptionIn(setting('desc(?:ription)?')) ??
					descriptionIn(/^[^,){]*,(.*)/.exec(call)?.[1] ?? '') ??
					description ??
					usualDescription,
			);
			for (const [pattern, about] of Object.entries(companions)) add(name && pattern.split('%').join(name), about);
			description = undefined;
		} else if (['task', 'multitask', 'file', 'directory'].includes(word) && !/^\s*=/.test(call)) {
			if (description || word.endsWith('task'))
				add(nameIn(call), description, {
					parameters: parametersIn(`${call}${/,\s*$/.test(call) ? lines[index + 1] : ''}`),
					needs: needsIn(call),
				});
			description = undefined;
		}
		for (const [pattern, brought] of taskLibraries)
			if (pattern.test(line)) for (const [name, about] of Object.entries(brought)) add(name, about, {isBrought: true});
	}
	return tasks;
}
