// A class declared through the CommonJS copy, extended and parsed through the ESM one.
import * as esm from 'argclass';
import * as cjs from './declared.cjs';

class Opts extends cjs.Base {
  @esm.Param() jobs = 1;
}

function thrownBy(parse: typeof esm.parseInto | typeof cjs.parseInto): unknown {
  try {
    return parse(new Opts(), '--nothing');
  } catch (error) {
    return error;
  }
}

const opts = esm.parseInto(new Opts(), '--jobs 2 add --count 3', { env: { APP_FORCE: '1' } });
const results = {
  twoCopies: esm.parseInto !== cjs.parseInto,
  opts,
  jobsFromCjs: cjs.parseInto(new Opts(), '--jobs 5').jobs,
  command: cjs.commandOf(opts),
  source: cjs.sourceOf(opts, 'jobs'),
  errors: [thrownBy(esm.parseInto) instanceof cjs.UsageError, thrownBy(cjs.parseInto) instanceof esm.UsageError],
};
console.log(JSON.stringify(results));
