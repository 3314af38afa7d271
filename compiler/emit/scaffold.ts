import type { Field, Model } from "../model/index.js";
import type { Format } from "./formats/index.js";
import type { EmitContext } from "./target.js";

/** Draws a form for a model, as files that then belong to the user. */
export type Scaffolder = (model: Model, context: ScaffoldContext) => Scaffold;

export const scaffoldStyles = ["material", "plain"] as const;

export type ScaffoldStyle = (typeof scaffoldStyles)[number];

export interface ScaffoldContext extends EmitContext {
  readonly format: Format;
  /** Only the target `angular` has a choice. */
  readonly style: ScaffoldStyle;
  /** The relative path from the scaffold's folder to the output folder, as an import would have it. */
  readonly toOutput: string;
}

export interface Scaffold {
  /** They fit only each other. */
  readonly files: readonly ScaffoldFile[];
  /** What all the scaffolds in a folder use. */
  readonly shared: readonly ScaffoldFile[];
  readonly omitted: readonly OmittedField[];
}

export interface ScaffoldFile {
  readonly name: string;
  readonly text: string;
}

/** A field that gets no input. */
export interface OmittedField {
  readonly model: Model;
  readonly field: Field;
  readonly reason: string;
}
