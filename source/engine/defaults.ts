import type {Item} from '../menufile/menu.js';
import {cancel} from './front-end.js';
import type {Session} from './session.js';

/** Runs the `defaultfrom` commands when they are due. */
export class Defaults {
	/** The variables' version at which each last ran. */
	private readonly readAt = new Map<Item, number>();

	constructor(private readonly session: Session) {}

	/** Reads an unanswered item's default, unless nothing has changed since it was last read. */
	async read(item: Item): Promise<void> {
		const {session} = this;
		const {variables} = session;
		if (!item.defaultFrom || session.isAnswered(item) || this.readAt.get(item) === variables.version) return;
		const reading = await session.read(item, item.defaultFrom);
		if (reading !== cancel && reading.status !== 0) await session.reportFailure(item, 'defaultfrom', reading, 0);
		else if (reading !== cancel) {
			const value = reading.output.replaceAll('\r\n', '\n').replace(/(?<!\n)\n+$/, '');
			session.secrets.noteDerived(item, value);
			variables.setDefault(item, value);
		}
		this.readAt.set(item, variables.version);
	}

	/** Gives the variables outside wizards their defaults: any command may use them before they are asked. */
	async readNew(): Promise<void> {
		const {outline, variables} = this.session;
		const version = variables.version;
		const read: Item[] = [];
		for (const item of outline.withDefaultFrom) {
			if (!item.seed || this.readAt.has(item) || !variables.exists(item) || outline.isStep(item)) continue;
			await this.read(item);
			read.push(item);
		}
		if (variables.version !== version) for (const item of read) this.readAt.set(item, variables.version);
	}
}
