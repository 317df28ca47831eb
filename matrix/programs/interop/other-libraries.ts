// Legacy decorators of two other libraries on the same class. tsyringe needs the Reflect API that argclass loads.
import { Command, Param, Subcommand, parseInto } from 'argclass';
import { IsEmail, Max, validateSync } from 'class-validator';
import { container, injectable } from 'tsyringe';

@injectable()
class Mailer {
  host = 'smtp';
}

@injectable()
@Command({ description: 'Send a mail' })
class Send {
  @IsEmail() @Param() to = '';
  @Param() @Max(3) retries?: number;
  constructor(readonly mailer: Mailer) {}
}

class Opts {
  @Subcommand(Send) send?: Send;
}

const { send } = parseInto(new Opts(), 'send --to nobody --retries 2', {
  create: (Class) => container.resolve(Class as new () => object),
});
console.log(JSON.stringify({ send, invalid: send && validateSync(send).map((error) => error.property) }));
