// The entry point of `ui/`. It is built as a file of its own with @clack/prompts inside, and is loaded at the first
// question. So `ui/` must not import anything that has state or identity in the core, such as an error class.
export { ClackPrompter } from './ui/clack-prompter.js';
export { LinePrompter } from './ui/line-prompter.js';
