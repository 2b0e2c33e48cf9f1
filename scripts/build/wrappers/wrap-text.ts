import load from 'fresh:ink/build/wrap-text.js';
import {renewed} from './renewed.js';

export default renewed(load);
