// How do I add Tab completion?
//
// In bash, run `source paint.bash` and press Tab after `paint --color `. The program must be on PATH as `paint`.
//
// $ node shell-completion.js --completion bash > paint.bash
// $ grep '^complete' paint.bash
// complete -F _argclass_paint -- paint
// $ node shell-completion.js --color green
// Paint { color: 'green', brush: 'round', image: undefined }
import { Command, Param, Positional, parseOrExit } from 'argclass';
import { completion } from 'argclass/completion';

@Command({ name: 'paint', plugins: [completion()] })
class Paint {
  // Option names and choices are completed without any setting.
  @Param({ choices: ['red', 'green', 'blue'] }) color = 'red';
  @Param({ complete: () => ['round', 'flat'] }) brush = 'round';
  @Positional({ complete: 'file' }) image?: string;
}

console.log(parseOrExit(new Paint()));
