import { report } from './site.js';

void report().then(console.log);
