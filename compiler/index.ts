/**
 * The library. `generate` is `read`, then `emit`, then the writer. Each returns its diagnostics; none prints,
 * exits, or throws for a fault in the input.
 */
export type { FieldContext, ModelContext, TargetName, TemplateContexts } from "../targets/index.js";
export { type Config, defineConfig, type OutputConfig, type RuleOverride } from "./config/config.js";
export { type LoadedConfig, loadConfig } from "./config/load.js";
export type { Diagnostic, Severity } from "./diagnostics/index.js";
export type { Format } from "./emit/formats/index.js";
export type { OutputFile } from "./emit/target.js";
export type { Summary } from "./pipeline/accounting.js";
export { type EmitOptions, type EmitResult, emit } from "./pipeline/emit.js";
export { type GenerateOptions, type GenerateResult, generate, type Output } from "./pipeline/generate.js";
export { type Inspection, inspect } from "./pipeline/inspection.js";
export { type ReadOptions, type ReadResult, read } from "./pipeline/read.js";
export { type ScaffoldRequest, type ScaffoldResult, scaffold } from "./pipeline/scaffold.js";
export { watch } from "./pipeline/watch.js";
