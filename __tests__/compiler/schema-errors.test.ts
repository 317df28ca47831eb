// Each message must name the class and the field, and contain a keyword of the fix. The exact wording may change.
import { Alias, Command, Flag, Group, Param, Positional, Rest, SchemaError, Subcommand, Unknown } from 'argclass';
import { Opt, decorate, parseInto, toArgv, type Rule } from 'argclass';
import { expectSchemaError, parse, thrown } from '../support/parsing.js';

/** Hides an invalid declaration from the type checker, as plain JavaScript would. */
const untyped = (decorator: unknown) => decorator as (...args: unknown[]) => undefined;

class Sub {}
class Db {
  @Param() host = '';
}

describe('names', () => {
  test('an option name taken twice', () => {
    class Tool {
      @Flag() @Alias('t') tidy = false;
      @Flag() @Alias('t') trace = false;
    }
    expectSchemaError(Tool, 'Tool.trace', /'t'.*tidy/);
  });

  test('a subcommand name taken twice', () => {
    class Tool {
      @Subcommand(Sub) list?: Sub;
      @Subcommand(Sub) @Alias('list') show?: Sub;
    }
    expectSchemaError(Tool, 'Tool.show', "'list'");
  });

  test('a name taken by a group', () => {
    class Tool {
      @Param() host = '';
      @Group() db = new Db();
    }
    expectSchemaError(Tool, 'Tool.db.host', "'host'");
  });

  test('a derived environment variable name taken twice', () => {
    class Add {
      @Flag() force = false;
    }
    @Command({ envPrefix: 'A' })
    class Tool {
      @Flag() addForce = false;
      @Subcommand(Add) add?: Add;
    }
    expectSchemaError(Tool, 'Add.force', 'A_ADD_FORCE', 'add');
  });

  test.each(['a=b', 'a b', 'a\tb', 'a"b', "a'b"])('the name %j', (name) => {
    class Tool {
      @Flag() @Alias(name) tidy = false;
    }
    expectSchemaError(Tool, 'Tool.tidy', 'name');
  });
});

describe('decorators', () => {
  test('two kinds on one field', () => {
    class Tool {
      @Flag() @Param() force = false;
    }
    expectSchemaError(Tool, 'Tool.force', /one/);
  });

  test('@Alias alone', () => {
    class Tool {
      @Alias('f') force = false;
    }
    expectSchemaError(Tool, 'Tool.force', '@Alias');
  });

  test('@Alias on a positional', () => {
    class Tool {
      @Positional() @Alias('f') file = '';
    }
    expectSchemaError(Tool, 'Tool.file', /alias/i);
  });

  test('a static field', () => {
    class Tool {
      @untyped(Flag()) static force = false;
    }
    expectSchemaError(Tool, 'Tool.force', 'static');
  });

  // Legacy decorators cannot be applied to a #private field at all.
  if (!LEGACY_DECORATORS) {
    test('a #private field', () => {
      class Tool {
        @untyped(Flag()) #force = false;
        isForced = () => this.#force;
      }
      expectSchemaError(Tool, 'Tool.#force', 'private');
    });
  }

  test('a method', () => {
    class Tool {
      @untyped(Flag()) force() {}
    }
    expectSchemaError(Tool, 'Tool.force', 'field');
  });

  test('two default subcommands', () => {
    class Tool {
      @Subcommand(Sub, { default: true }) a?: Sub;
      @Subcommand(Sub, { default: true }) b?: Sub;
    }
    expectSchemaError(Tool, 'Tool.b', 'default');
  });

  test('two @Unknown fields', () => {
    class Tool {
      @Unknown() a: string[] = [];
      @Unknown() b: string[] = [];
    }
    expectSchemaError(Tool, 'Tool.b', 'Tool.a');
  });

  test('a subcommand whose class is not defined yet', () => {
    class Tool {
      @untyped(Subcommand(undefined as never)) add?: Sub;
    }
    expectSchemaError(Tool, 'Tool.add', '() =>');
  });

  test('a positional in a group', () => {
    class Input {
      @Positional() file = '';
    }
    class Tool {
      @Group() input = new Input();
    }
    expectSchemaError(Tool, 'Tool.input', 'Input.file');
  });
});

describe('options', () => {
  test.each([
    [{ requierd: true }, '', /'requierd'.*'required'/],
    [{ count: true }, '', 'count'],
    [{ description: 5 }, '', 'description'],
    [{ type: 'int' }, 0, 'integer'],
    [{ min: 5, max: 1 }, 0, 'min'],
    [{ min: 1 }, '', 'min'],
    [{ choices: [] }, '', 'choices'],
    [{ choices: ['a'], type: 'number' }, 0, 'choices'],
    [{ arity: 0 }, [], 'arity'],
    [{ arity: { min: 2, max: 1 } }, [], 'arity'],
    [{ arity: 2, implicit: 'x' }, [], 'implicit'],
    [{ multiple: true }, 'x', /array|list/],
    [{ multiple: true, map: true }, [], 'map'],
    [{ requires: ['nothing'] }, '', "'nothing'"],
    [{ conflicts: ['nothing'] }, '', "'nothing'"],
    [{}, [80], 'type'],
    [{}, new Map([['a', 1]]), 'type'],
    [{}, /pattern/, 'type'],
  ])('@Param(%j) on %p', (options, initial, keyword) => {
    class Tool {
      @untyped(Param(options as never)) value = initial;
    }
    expectSchemaError(Tool, 'Tool.value', keyword);
  });

  test.each([
    [{}, 'text', 'boolean'],
    [{}, 0, 'count'],
    [{ count: true }, false, 'number'],
    [{ count: true, toggle: true }, 0, 'toggle'],
  ])('@Flag(%j) on %p', (options, initial, keyword) => {
    class Tool {
      @untyped(Flag(options as never)) value = initial;
    }
    expectSchemaError(Tool, 'Tool.value', keyword);
  });

  test.each([
    [{ verison: '1' }, /'verison'.*'version'/],
    [{ rules: [{ anyOf: ['a', { not: 'z' }] }] }, "'z'"],
    [{ rules: [{ someOf: ['a'] }] }, 'rule'],
    [{ subcommandAt: 1 }, 'subcommandAt'],
  ])('@Command(%j)', (options, keyword) => {
    @Command(options as never)
    class Tool {
      @Flag() a = false;
    }
    expectSchemaError(Tool, 'Tool', keyword);
  });
});

describe('positionals', () => {
  test('two lists', () => {
    class Tool {
      @Positional() a: string[] = [];
      @Positional() b: string[] = [];
    }
    expectSchemaError(Tool, 'Tool.b', 'list');
  });

  test('a required positional after an optional one', () => {
    class Tool {
      @Positional() a = '';
      @Positional(true) b!: string;
    }
    expectSchemaError(Tool, 'Tool.b', 'optional');
  });

  test('an optional positional after a list', () => {
    class Tool {
      @Positional() a: string[] = [];
      @Positional() b = '';
    }
    expectSchemaError(Tool, 'Tool.b', 'required');
  });

  test('passthrough together with @Rest', () => {
    class Tool {
      @Positional({ passthrough: true }) a: string[] = [];
      @Rest() b: string[] = [];
    }
    expectSchemaError(Tool, 'Tool.a', '@Rest');
  });
});

describe('instances', () => {
  test('a class as the root', () => expect(() => parseInto(Db, [])).toThrow(/^Db\b.*instance/));

  test('a class as a group', () => {
    class Tool {
      @untyped(Group()) db = Db;
    }
    expectSchemaError(Tool, 'Tool.db', 'instance');
  });

  test.each([undefined, null, {}])('%p as the root', (root) => {
    expect(() => parseInto(root as never, [])).toThrow(SchemaError);
  });

  test('a root that declares nothing needs @Command', () => {
    expectSchemaError(Sub, 'Sub', '@Command');
    @Command({})
    class Empty {}
    expect(parse(Empty, '')).toBeInstanceOf(Empty);
  });
});

test('a SchemaError is thrown at every use, even for --help', () => {
  class Tool {
    @Alias('f') force = false;
  }
  expectSchemaError(Tool, 'Tool.force', '@Alias');
  expectSchemaError(Tool, 'Tool.force', '@Alias', '--help');
});

test('@Command on a field', () => {
  const declare = () => {
    class Tool {
      @untyped(Command({})) force = false;
    }
    return parse(Tool, '');
  };
  expect(declare).toThrow(SchemaError);
  expect(declare).toThrow(/force.*@Command/);
});

describe('options that make no sense', () => {
  test.each<[string, unknown, unknown[]]>([
    ['env is empty', '', [Param({ env: '' })]],
    ['separator is empty', [], [Param({ separator: '' })]],
    ['string[]', new Map(), [untyped(Rest)()]],
    ['max needs count', false, [untyped(Flag)({ max: 2 })]],
    ['must be a Map', '', [Param({ map: true })]],
    ['remove multiple: false', undefined, [untyped(Param)({ separator: ',', multiple: false })]],
    ['conflicts with itself', false, [Flag({ conflicts: ['field'] })]],
    ['must be a string', false, [Flag(), untyped(Alias)(5)]],
    ['name: false and an alias', false, [Flag({ name: false }), Alias('f')]],
    ['names go in @Alias', false, [untyped(Flag)('f')]],
    ['min', 0, [Param({ min: NaN })]],
    ['choices', 0, [Param({ type: 'integer', choices: [1, 1.5] })]],
    ['@Opt needs a string', false, [untyped(Opt)(5)]],
    ['remove the option name', false, [untyped(Opt)('f', { name: 'force' })]],
    ['declares nothing', new Sub(), [Group()]],
    ['cannot be empty', undefined, [Subcommand(Sub, { name: '' })]],
  ])('%s', (keyword, initial, decorators) => {
    class Tool {
      field = initial;
    }
    expectSchemaError(decorate(Tool, { field: decorators } as never), 'Tool.field', keyword);
  });

  test.each<[string, object]>([
    ['call each plugin', { plugins: [() => ({})] }],
    ["did you mean 'host'", { rules: [{ anyOf: ['hots'] }] }],
    ['rule', { rules: [null] }],
    ['true or false', { syntax: { clusters: 'no' } }],
    ['non-empty string or false', { syntax: { longPrefix: ['--', ''] } }],
  ])('%s', (keyword, options) => {
    class Tool extends Db {}
    expectSchemaError(decorate(Tool, {}, options), 'Tool', keyword);
  });

  test('a positional after a passthrough list', () => {
    class Tool {
      @Positional({ passthrough: true }) command: string[] = [];
      @Positional(true) target!: string;
    }
    expectSchemaError(Tool, 'Tool.target', 'takes all later arguments');
  });

  test.each<[string, object]>([
    ['syntax must be an object', { syntax: 'gnu' }],
    ['create must return an instance of Sub', { create: () => undefined }],
  ])('settings: %s', (keyword, settings) => {
    class Tool {
      @Subcommand(Sub) sub?: Sub;
    }
    expect(thrown(SchemaError, () => parse(Tool, 'sub', settings)).message).toContain(keyword);
  });

  test.each([
    ['@Rest', Rest],
    ['@Unknown', Unknown],
  ])('the error for %s with options names the decorator', (name, decorator) => {
    class Tool {
      @untyped(untyped(decorator)({ description: 'More' })) words: string[] = [];
    }
    expectSchemaError(Tool, 'Tool.words', `: ${name} has no option 'description'`);
  });

  test('an instance that is its own subcommand', () => {
    class Tool {
      @Subcommand(() => Tool) again?: object;
    }
    const tool = new Tool();
    tool.again = tool;
    expect(thrown(SchemaError, () => toArgv(tool)).message).toContain('contains itself');
  });
});

// Only standard decorators are applied to accessors first.
(LEGACY_DECORATORS ? test.skip : test)(
  '@Positional without parentheses next to an accessor is rejected, not put in the wrong order',
  () => {
    class Copy {
      @Positional from = '';
      @Positional() accessor to = '';
    }
    expect(() => parse(Copy, 'a b')).toThrow('Copy.from: beside an accessor');
  },
);

test('a rule that nests too deeply', () => {
  let rule: Rule = 'a';
  for (let depth = 0; depth < 10_000; depth++) rule = { not: rule };
  expectSchemaError(
    decorate(class Deep {}, { a: Flag() } as never, { rules: [rule] } as never),
    'Deep',
    'nests more than',
  );
});

test.each([
  ['alias', '@Alias'],
  ['short', '@Alias'],
  ['default', 'initial value'],
])("the error for the option '%s' says what to write instead", (key, fix) => {
  expectSchemaError(decorate(class Tool {}, { port: Param({ [key]: 'p' }) } as never), 'Tool.port', fix);
});
