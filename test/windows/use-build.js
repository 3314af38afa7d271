// Makes a test's import of the compiler's source an import of what the build made of it.
import { registerHooks } from "node:module";

const tests = new URL("..", import.meta.url).href;

registerHooks({
  resolve(specifier, context, next) {
    const isSource = context.parentURL?.startsWith(tests) && specifier.startsWith("../../compiler/");
    return next(isSource ? specifier.replace("compiler/", "dist/compiler/") : specifier, context);
  },
});
