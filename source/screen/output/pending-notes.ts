import type {Note, Page} from '../../engine/page.js';
import type {Activity} from '../context.js';

/** The notes of a full screen. Each stays until a question or a menu has shown it, or until it is printed. */
export class PendingNotes {
	private unread: Note[] = [];
	private shown: readonly Note[] = [];

	add(note: Note): void {
		this.unread = [...this.unread.filter(({item}) => item !== note.item), note];
	}

	/** The notes that go with an activity. A wizard's step keeps its own, also when Esc leads back to it. */
	enter({step}: Page, activity: Activity): readonly Note[] {
		const question = activity.kind === 'question' ? activity.question : undefined;
		const isAskedAgain = question?.refusal !== undefined || (question?.kind === 'text' && question.isRepeat);
		if (!isAskedAgain) this.shown = [...new Set([...this.unread, ...(step?.notes ?? [])])];
		if (question || activity.kind === 'menu' || activity.kind === 'fields') this.unread = [];
		return this.shown;
	}

	/** Removes and returns the notes that have not been shown. */
	take(): Note[] {
		return this.unread.splice(0);
	}
}
