import { Param } from 'argclass/derive';

Object.assign(globalThis, { isDeployLoaded: true });

/** Publish the site */
export class Deploy {
  @Param at?: [string, number];
}
