// The yardstick: the same list in @clack/prompts.
import {select} from '@clack/prompts';

const options = Array.from({length: 20}, (_, index) => ({value: index, label: `Item number ${index + 1}`}));
await select({message: 'Benchmark', options});
