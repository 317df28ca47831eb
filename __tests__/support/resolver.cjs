// The source imports `./a.js` for `./a.ts`. jest remembers a resolver's answers, but not those of `moduleNameMapper`.
module.exports = (specifier, options) => options.defaultResolver(specifier.replace(/^(\.\.?\/.*)\.js$/, '$1'), options);
