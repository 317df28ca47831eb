// What a class of many options costs the type checker.
import { exec, folderWith, node } from './workspace.mjs';

const fields = [
  (at) => `@Flag({ description: 'Flag ${at}' }) @Alias('alias-${at}') field${at} = false;`,
  (at) => `@Param({ type: 'integer', min: 1, validate: (value: number) => value < ${at} }) field${at} = 1;`,
  (at) => `@Param({ choices: ['a${at}', 'b${at}'] }) field${at}?: 'a${at}' | 'b${at}';`,
  (at) => `@Param({ requires: ['field${at - 1}'] }) field${at}: string[] = [];`,
  (at) => `@Param() field${at} = '';`,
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
    ...Array.from({ length: size }, (_, at) => fields[at % fields.length](at)),
    '}',
  ];
  const compilerOptions = { target: 'ES2022', module: 'NodeNext', types: [], strict: true, skipLibCheck: true };
  const folder = folderWith({ 'large.ts': source.join('\n'), 'tsconfig.json': { compilerOptions } });
  // The shell's `times` ends with the processor time of its children, which other load changes little.
  const output = exec(folder, ['sh', '-c', '"$@" && times', 'sh', node, tsc, '--extendedDiagnostics']);
  const [user, system] = [...output.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2).map(([, m, s]) => 60 * m + Number(s));
  return { instantiations: Number(/^Instantiations: +(\d+)/m.exec(output)[1]), seconds: user + system };
}
