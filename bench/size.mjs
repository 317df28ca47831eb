import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const IMPORTS = {
  argclass: "export { Flag, Param, Alias, Subcommand, Positional, parseInto } from 'argclass'",
  commander: "export { Command } from 'commander'",
  yargs: "export { default } from 'yargs'",
  clipanion: "export { Cli, Command, Option } from 'clipanion'",
  cac: "export { cac } from 'cac'",
  arg: "export { default } from 'arg'",
  mri: "export { default } from 'mri'",
};

/** The bytes of each parser, bundled and minified by esbuild, then gzipped. */
export function sizes() {
  return Object.entries(IMPORTS).map(([name, contents]) => {
    const stdin = { contents, resolveDir: import.meta.dirname };
    const { outputFiles } = buildSync({
      stdin,
      bundle: true,
      minify: true,
      format: 'esm',
      platform: 'node',
      write: false,
    });
    return [name, gzipSync(outputFiles[0].contents, { level: 9 }).length];
  });
}
