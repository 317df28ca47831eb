// What a file's path says of it.

/** Whether a file's name says that it is TypeScript. */
export const isTypeScript = (path: string): boolean => /\.(?:[cm]?ts|tsx)$/i.test(path);

/** Whether a file's name says that it is TypeScript or JavaScript. */
export const isScript = (path: string): boolean => /\.(?:[cm]?[jt]s|[jt]sx)$/i.test(path);

/** Whether a file belongs to an installed package. */
export const isInstalled = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

/** Whether a file is built code of an installed package, which every tool leaves as it is. */
export const isInstalledJavaScript = (path: string): boolean => isInstalled(path) && !isTypeScript(path);
