import { throwCallError } from '../schema-errors.js';
import { BY_DECORATE, recordCommand, recorder, type Recorder } from './record.js';
import type { DecorateSignature } from './signatures.js';

/**
 * Applies decorators without decorator syntax, and returns the class: `decorate(Opts, { force: [Flag(), Alias('f')] })`.
 * A later call adds to or replaces fields, and `null` removes one.
 */
export const decorate = ((Class: unknown, fields: Record<string, unknown>, options?: unknown): unknown => {
  if (typeof Class !== 'function' || !Class.prototype) throwCallError('decorate', 'notClass');
  for (const key of Object.keys(fields)) {
    const given = fields[key];
    const decorators: unknown[] = given === null ? [] : [given].flat();
    if (decorators.some((decorator) => typeof decorator !== 'function'))
      throwCallError(`${Class.name}.${key}`, 'notDecorator');
    recorder(given === null ? 'removal' : 'reset')(Class.prototype, key, BY_DECORATE);
    // Last to first, as decorator syntax applies them.
    for (const decorator of decorators.reverse()) (decorator as Recorder)(Class.prototype, key, BY_DECORATE);
  }
  if (options !== undefined) recordCommand(Class, undefined, options);
  return Class;
}) as DecorateSignature;
