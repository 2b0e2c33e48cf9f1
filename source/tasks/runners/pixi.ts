import {dirname} from 'node:path';
import {isWindows, platform} from '../../system/host.js';
import {entriesOf, readToml, type Table, tableOf, textsOf} from '../data.js';
import {tableAt, taskFor, toolIn} from '../pyproject.js';
import {eachNameOnce, type Source, type Task} from '../task.js';

const pixiSystems: Readonly<Record<string, string>> = {osx: 'darwin', win: 'win32', unix: isWindows ? '' : platform};
const pixiProcessors: Readonly<Record<string, string>> = {64: 'x64', aarch64: 'arm64'};

/** Whether a target such as `unix` or `osx-arm64` is this machine. */
function isHere(target: string): boolean {
	const [system = '', processor = process.arch] = target.split('-');
	return (pixiSystems[system] ?? system) === platform && (pixiProcessors[processor] ?? processor) === process.arch;
}

/** A feature's tables, this machine's own first. */
const withTargets = (feature: Table): Table[] => [
	...Object.entries(tableOf(feature.target)).flatMap(([target, table]) => (isHere(target) ? [tableOf(table)] : [])),
	feature,
];

export const pixi: Source = {
	files: ['pixi.toml', 'pyproject.toml'],
	generation: 2,
	read(path) {
		const data = path.endsWith('pixi.toml') ? readToml(path) : toolIn(dirname(path), 'pixi');
		// A feature that no environment has cannot run.
		const used = Object.values(tableOf(data.environments)).flatMap(each => textsOf(tableOf(each).features ?? each));
		const features = [data, ...used.map(name => tableAt(data, 'feature', name))];
		const tasksOf = (feature: Table): Task[] =>
			withTargets(feature)
				.flatMap(each => entriesOf(each, 'tasks', path))
				.map(taskFor);
		const isElsewhere = ({platforms}: Table): boolean => platforms !== undefined && !textsOf(platforms).some(isHere);
		const elsewhere = features
			.filter(isElsewhere)
			.flatMap(tasksOf)
			.map((task): Task => ({...task, visibility: task.visibility ?? 'more'}));
		return {
			runner: {words: ['pixi', 'run']},
			tasks: eachNameOnce([...features.filter(each => !isElsewhere(each)).flatMap(tasksOf), ...elsewhere]),
		};
	},
};
