import load from 'fresh:ink/build/measure-text.js';
import {renewed} from './renewed.js';

export default renewed(load);
