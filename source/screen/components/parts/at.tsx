import {Box} from 'ink';
import type {ReactElement, ReactNode} from 'react';

type Props = {readonly left?: number; readonly top: number; readonly width: number; readonly children: ReactNode};

/** Puts rows at a place on the screen, over whatever came before. */
export function At({left = 0, top, width, children}: Props): ReactElement {
	return (
		<Box position="absolute" marginLeft={left} marginTop={top} width={width} flexDirection="column">
			{children}
		</Box>
	);
}
