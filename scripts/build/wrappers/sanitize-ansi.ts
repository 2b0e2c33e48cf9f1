// Ink checks the colour sequences of every nested <Text> again on every frame.
import load from 'fresh:ink/build/sanitize-ansi.js';
import {remembered} from './remembered.js';

export default remembered(load());
