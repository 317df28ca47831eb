// What kind of file a path names.

/** Whether a path has a TypeScript extension. */
export const isTypeScript = (path: string): boolean => /\.(?:[cm]?ts|tsx)$/i.test(path);

/** Whether a path has the extension of a declaration file, such as `.d.ts`. */
export const isDeclarationFile = (path: string): boolean => /\.d\.[cm]?ts$/i.test(path);

/** Whether a path has a TypeScript or JavaScript extension. */
export const isScript = (path: string): boolean => /\.(?:[cm]?[jt]s|[jt]sx)$/i.test(path);

/** Whether a file belongs to an installed package. The real path of a linked workspace package does not. */
export const isInstalled = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

/** Whether a file is compiled code of an installed package, which the build step never changes. */
export const isInstalledJavaScript = (path: string): boolean => isInstalled(path) && !isTypeScript(path);
