export { runTool, type RunToolOptions, type ToolResult } from './run-tool.js';
