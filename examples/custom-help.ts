// How do I customize the help text?
//
// $ node custom-help.js --help
// Scale images to a width
//
// Usage: resize [options]
//
// Options:
//       --width <px>   The new width [default: 800]
//   -h, --help         Show this help
//   -V, --version      Show the version
//
// Output:
//   --format <format>  The file format [choices: png, webp] [default: png]
//
// Examples:
//   resize --width 640 --format webp
//
// The original files are never changed.
import { Command, Flag, Param, parseOrExit } from 'argclass';

@Command({
  name: 'resize',
  version: '2.1.0',
  description: 'Scale images to a width',
  examples: ['resize --width 640 --format webp'],
  epilog: 'The original files are never changed.',
})
class Resize {
  @Param({ placeholder: 'px', description: 'The new width' }) width = 800;
  @Param({ heading: 'Output', choices: ['png', 'webp'], description: 'The file format' }) format = 'png';
  @Flag({ hidden: true }) debug = false;
}

parseOrExit(new Resize());
