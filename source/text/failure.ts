/** The exit statuses that inkmenu gives by itself. Any other is a command's. */
export const exitStatus = {
	ok: 0,
	failed: 1,
	usage: 2,
	nothingToShow: 3,
	cannotRun: 126,
	notFound: 127,
	hangUp: 129,
	interrupted: 130,
	quit: 131,
	terminated: 143,
} as const;

/** A fault that the user can mend: it is shown as its message, never as a stack trace. */
export class Failure extends Error {
	constructor(
		message: string,
		readonly status: number = exitStatus.failed,
	) {
		super(message);
	}
}

const causes: Readonly<Record<string, string>> = {
	ENOENT: 'no such file or folder',
	EACCES: 'permission denied',
	EPERM: 'permission denied',
	EISDIR: 'it is a folder',
	ENOTDIR: 'a part of the path is not a folder',
	ELOOP: 'too many symbolic links',
	ENAMETOOLONG: 'the name is too long',
	ENOSPC: 'the disk is full',
	EROFS: 'the file system is read-only',
	EEXIST: 'it exists already',
};

/** The system's code for an error, such as `ENOENT`. */
export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException | undefined)?.code ?? '';

/** An error's cause, worded for a user and not as a system code. */
export const causeOf = (error: unknown): string =>
	causes[codeOf(error)] ?? (error instanceof Error ? error.message : String(error));
