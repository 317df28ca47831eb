import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { buildTool } from './built-tools.mjs';

const IMPORTS = {
  argclass: "export { Flag, Param, Alias, Subcommand, Positional, parseInto } from 'argclass'",
  commander: "export { Command } from 'commander'",
  yargs: "export { default } from 'yargs'",
  clipanion: "export { Cli, Command, Option } from 'clipanion'",
  cac: "export { cac } from 'cac'",
  arg: "export { default } from 'arg'",
  mri: "export { default } from 'mri'",
};

const gzippedSize = (bytes) => gzipSync(bytes, { level: 9 }).length;

/** The gzipped bytes of each parser, bundled and minified by esbuild, and of the small tool from `argclass build`. */
export function sizes() {
  const bundled = Object.entries(IMPORTS).map(([name, contents]) => {
    const stdin = { contents, resolveDir: import.meta.dirname };
    const { outputFiles } = buildSync({
      stdin,
      bundle: true,
      minify: true,
      format: 'esm',
      platform: 'node',
      write: false,
    });
    return [name, gzippedSize(outputFiles[0].contents)];
  });
  return bundled.toSpliced(1, 0, ['argclass build', gzippedSize(readFileSync(buildTool('small', 'argclass build')))]);
}
