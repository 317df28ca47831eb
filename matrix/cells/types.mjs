// Compiles the test suite's type cases against the packed types, with each version of TypeScript.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { checkCases } from '../../__tests__/type-checks/check-cases.cjs';
import { measure } from '../large-class.mjs';
import { checkout, createCellDirectory, typescripts } from '../workspace.mjs';

const cases = join(checkout, '__tests__/type-checks/cases');

const arktype = `import { Param } from 'argclass';
import { type } from 'arktype';
export class Opts {
  @Param({ type: type('string.integer.parse'), validate: (port) => port > 0 }) port = 80;
  @Param({ type: type('string.integer.parse') }) name = ''; // error: FieldMustHold<number>
}`;

function assertCases(tsc, flags) {
  const { expected, differences } = checkCases(tsc, createCellDirectory({ 'arktype.ts': arktype }, cases), flags);
  assert.deepEqual(differences, []);
  assert.ok(expected > 50, `only ${expected} errors were looked for`);
}

// Without `strict` the compiler may miss an error, but it must not report one in valid code.
function assertAcceptedWithoutStrict(tsc) {
  const { differences } = checkCases(tsc, createCellDirectory({}, cases), ['--strict', 'false']);
  assert.deepEqual(
    differences.filter((difference) => !difference.startsWith('missing')),
    [],
  );
}

// This counts type instantiations instead of time, so that a busy machine does not fail it.
function assertLinearWork() {
  const [small, large] = [200, 400].map((size) => measure(typescripts[1].tsc, size).instantiations);
  assert.ok(large < 2.1 * small, `${small} instantiations for 200 options, ${large} for 400`);
}

export const cells = [
  ...typescripts.flatMap(({ version, tsc }) => [
    [`tsc ${version}, standard`, () => assertCases(tsc, [])],
    [`tsc ${version}, legacy`, () => assertCases(tsc, ['--experimentalDecorators'])],
    [`tsc ${version}, without strict`, () => assertAcceptedWithoutStrict(tsc)],
  ]),
  ['type checking is linear in the number of options', assertLinearWork],
];
