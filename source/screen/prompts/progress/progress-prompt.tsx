import type {ReactElement} from 'react';
import {useLook} from '../../hooks/use-look.js';
import {useSpinner} from '../../hooks/use-spinner.js';
import {useUrls} from '../../hooks/use-urls.js';
import type {ProgressProps} from '../../looks/look.js';

/** A running command's gauge and last lines. It redraws with its spinner, however fast the command prints. */
export function ProgressPrompt({command, log}: Pick<ProgressProps, 'command' | 'log'>): ReactElement {
	const {Progress} = useLook();
	const {page, item} = command;
	useUrls([...log.urls, page.display.help(item)]);
	return (
		<Progress
			command={command}
			log={log}
			spinner={useSpinner()}
			title={item?.title && page.display.line(item.title)}
			help={page.display.help(item)}
			hints={[['Ctrl-C', log.isStopping ? 'to-kill' : 'to-stop']]}
		/>
	);
}
