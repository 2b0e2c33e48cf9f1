import type {Asker, FrontEnd, Runner} from '../front-end.js';

/** Forwards to the front end, which is chosen after the engine's parts are made, and is replaced after `require`. */
export class Connection implements FrontEnd {
	target?: FrontEnd;

	get asker(): Asker {
		return this.connected.asker;
	}

	get runner(): Runner {
		return this.connected.runner;
	}

	private get connected(): FrontEnd {
		if (!this.target) throw new Error('The session has no front end.');
		return this.target;
	}
}
