import {render} from 'ink-testing-library';
import {expect, test} from 'vitest';
import {ScreenContext} from '../../source/screen/context.js';
import {useKeys} from '../../source/screen/hooks/use-keys.js';
import {keyOf, screenOf} from '../support/screen.jsx';

test('a key goes to the newest component that listens, and on to older ones only if it is passed on', () => {
	const screen = screenOf();
	const taken = [];
	function Taker({name, takes, children}) {
		useKeys(takes && (({text}, passOn) => (takes.includes(text) ? taken.push(`${name} ${text}`) : passOn())));
		return children;
	}
	const tree = (fieldTakes, hasPrompt) => (
		<ScreenContext value={screen}>
			{hasPrompt && <Taker name="prompt" takes="ab" />}
			<Taker name="page" takes="ab">
				<Taker name="field" takes={fieldTakes} />
			</Taker>
		</ScreenContext>
	);
	const ink = render(tree('a'));
	for (const next of [tree('a'), tree(undefined), tree('a', true), tree('a')]) {
		ink.rerender(next);
		for (const letter of 'abc') screen.keys.dispatch(keyOf(letter), () => {});
	}
	expect(taken.join(', ')).toBe('field a, page b, page a, page b, prompt a, prompt b, field a, page b');
});
