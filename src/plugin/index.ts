export { definePlugin } from './define-plugin.js';
export type { ConfigResult, PluginContext, PluginDefinition, SourceContext } from './definition.js';
