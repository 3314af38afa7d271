import angular from "angular";
import type { ModelSchema } from "../../js/runtime/forms/index.js";
import { rcField, rcModel, serviceOfModel } from "./directives.js";

const moduleName = "rulecast";

/** Makes models known to `rc-model` under these names. Gives the name of the module to depend on. */
export function registerModels(schemas: Readonly<Record<string, ModelSchema>>): typeof moduleName {
  const module = sharedModule();
  for (const [name, schema] of Object.entries(schemas)) module.value(serviceOfModel(name), schema);
  return moduleName;
}

/** A page may load the output of several servers. AngularJS tells whether a module exists only by throwing. */
function sharedModule(): angular.IModule {
  try {
    return angular.module(moduleName);
  } catch {
    return angular
      .module(moduleName, [])
      .directive("rcModel", ["$injector", rcModel])
      .directive("rcField", ["$interpolate", rcField]);
  }
}
