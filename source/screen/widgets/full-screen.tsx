import {Box} from 'ink';
import type {ReactElement, ReactNode} from 'react';
import {useScreen} from '../hooks/use-screen.js';

/** A column that is exactly as large as the screen. */
export function FullScreen({children}: {readonly children: ReactNode}): ReactElement {
	const {columns, rows} = useScreen().size;
	return (
		<Box flexDirection="column" flexShrink={0} width={columns} height={rows} overflowY="hidden">
			{children}
		</Box>
	);
}
