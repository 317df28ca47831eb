export enum Level {
  /** Errors only */
  Quiet,
  VeryLoud,
}

const FORMATS = ['png', 'webp'] as const;
export type Format = (typeof FORMATS)[number];
export const isFormat = (text: string): boolean => FORMATS.some((format) => format === text);
