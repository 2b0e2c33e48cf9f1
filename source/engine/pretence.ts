type Flags = {readonly isDryRun?: boolean; readonly isDemo?: boolean};

/** Whether a run shows the commands that it leaves out. A dry run does, unless it is a demo. */
export const showsScripts = ({isDryRun, isDemo}: Flags): boolean => Boolean(isDryRun && !isDemo);

/** The word that marks a run which is not real, if it is one. */
export const badgeOf = ({isDryRun, isDemo}: Flags): 'demo' | 'dry-run' | undefined =>
	isDemo ? 'demo' : isDryRun ? 'dry-run' : undefined;
