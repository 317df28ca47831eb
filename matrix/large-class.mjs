// Measures how much work a class with many options is for the type checker.
import { exec, createCellDirectory, node } from './workspace.mjs';

const fields = [
  (index) => `@Flag({ description: 'Flag ${index}' }) @Alias('alias-${index}') field${index} = false;`,
  (index) => `@Param({ type: 'integer', min: 1, validate: (value: number) => value < ${index} }) field${index} = 1;`,
  (index) => `@Param({ choices: ['a${index}', 'b${index}'] }) field${index}?: 'a${index}' | 'b${index}';`,
  (index) => `@Param({ requires: ['field${index - 1}'] }) field${index}: string[] = [];`,
  (index) => `@Param() field${index} = '';`,
];

const checked = `import { Alias, Command, Flag, Param } from 'argclass';`;
const unchecked = `import type {} from 'argclass';
declare const Alias: any, Command: any, Flag: any, Param: any;`;

/** Compiles a class of `size` options; with `checks: false`, under decorators typed `any`. */
export function measure(tsc, size, { checks = true } = {}) {
  const source = [
    checks ? checked : unchecked,
    `@Command({ rules: [{ oneOf: ['field0', 'field1'] }] })`,
    'export class Large {',
    ...Array.from({ length: size }, (_, index) => fields[index % fields.length](index)),
    '}',
  ];
  const compilerOptions = { target: 'ES2022', module: 'NodeNext', types: [], strict: true, skipLibCheck: true };
  const directory = createCellDirectory({ 'large.ts': source.join('\n'), 'tsconfig.json': { compilerOptions } });
  // The shell's `times` ends with the CPU time of its children, which hardly depends on other load.
  const output = exec(directory, ['sh', '-c', '"$@" && times', 'sh', node, tsc, '--extendedDiagnostics']);
  const [user, system] = [...output.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2).map(([, m, s]) => 60 * m + Number(s));
  return { instantiations: Number(/^Instantiations: +(\d+)/m.exec(output)[1]), seconds: user + system };
}
