import { manPage, markdown } from 'argclass/docs';
import { laterKeys, versionOne } from '../spec/schema.js';

describe.each([manPage, markdown])('%p', (render) => {
  test('leaves out what is hidden', () => {
    expect(render(versionOne())).not.toMatch(/legacy|tune|weights/i);
  });

  test('has details, described choices and the texts of defaults and bounds, but no hidden name or choice', () => {
    const manual = render(laterKeys());
    for (const text of [
      'It is built first.',
      'It watches files.',
      'In pixels.',
      'May lose data',
      '1s to 1m; default: 30s',
      'default: on in a terminal',
    ])
      expect(manual.replaceAll('] [', '; ')).toContain(text);
    expect(manual).not.toMatch(/color|\ball\b|auth/);
  });

  test("leaves out a secret's values, even from a spec that has them", () => {
    const token = {
      kind: 'param',
      secret: true,
      initial: 'sesame1',
      choices: ['sesame1'],
      implicit: 'sesame1',
      choiceDetails: [{ description: 'sesame2' }],
      defaultText: 'sesame3',
    };
    const manual = render({ spec: 1, fields: { token } });
    expect(manual).toContain('token');
    expect(manual).not.toContain('sesame');
  });

  test("reaches every depth, and spells options in each command's syntax", () => {
    const deep = { syntax: 'windows', fields: { out: { kind: 'param' } } };
    const remote = { fields: { add: { kind: 'subcommand', command: deep } } };
    const manual = render({ spec: 1, fields: { remote: { kind: 'subcommand', command: remote } } });
    expect(manual).toContain('program remote add');
    expect(manual).toContain('/out');
  });

  test('shows a date as the spec has it, whatever the time zone', () => {
    const since = { kind: 'param', type: 'date', initial: ['20260301T1430'] };
    expect(render({ spec: 1, fields: { g: { kind: 'group', command: { fields: { since } } } } })).toContain(
      '20260301T1430',
    );
  });

  test('rejects a malformed spec', () => {
    expect(() => render({ spec: 1, fields: { x: {} } })).toThrow('invalid spec at fields.x.kind');
  });
});
