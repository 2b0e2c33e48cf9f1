type Real = {
	new (options: {cwd: string}): {parseLine(line: string): unknown};
};

/** stack-utils, loaded only when Ink's error page reads a stack. Ink makes its instance at start-up. */
export default class StackUtils {
	private real?: InstanceType<Real>;

	constructor(private readonly options: {readonly cwd: string}) {}

	/** Ink passes this back as an option, whose default it is. */
	static nodeInternals(): void {}

	parseLine(line: string): unknown {
		this.real ??= new (require('stack-utils') as Real)({cwd: this.options.cwd});
		return this.real.parseLine(line);
	}
}
