// Loads AngularJS into a simulated page. Generated code that imports it must come after this.
import { createRequire } from "node:module";
import { JSDOM } from "jsdom";

const require = createRequire(import.meta.url);
const { window } = new JSDOM("<!doctype html><html ng-csp>");

// Both packages look for these globals while they load, and not afterwards.
globalThis.window = window;
require("angular/angular.js");
globalThis.angular = window.angular;
require("angular-messages");

export const angularJs = require("angular");

delete globalThis.window;
delete globalThis.angular;

/** Starts an application under strict injection. Gives a function that links markup to a scope with these members. */
export function startApplication(...modules) {
  const rethrow = (error) => {
    throw error;
  };
  const setUp = ["$provide", ($provide) => void $provide.value("$exceptionHandler", rethrow)];
  const injector = angularJs.injector(["ng", "ngMessages", setUp, ...modules], true);
  const templates = new Map();
  return (markup, members) => {
    if (!templates.has(markup)) templates.set(markup, injector.get("$compile")(`<div>${markup}</div>`));
    const scope = Object.assign(injector.get("$rootScope").$new(), members);
    const element = templates.get(markup)(scope, () => {})[0];
    scope.$digest();
    return { scope, element };
  };
}

/** Sets an input's text as the user would. */
export function type(input, text) {
  input.value = text;
  input.dispatchEvent(new window.Event("change"));
}
