import { Native } from "../evaluate/values.js";

const inertFactories = new Map([
  ["@nestjs/swagger", /^Api[A-Z]\w*$/],
  ["@nestjs/graphql", /^(Hide)?Field$/],
  ["@nestjs/mongoose", /^Prop$/],
  ["typeorm", /^\w*Column$/],
]);

/**
 * The harmless decorators that wrappers mix with rules. These are known to be functions, as a package's other exports
 * are not, so a list of them can be filtered and gone through.
 */
export function inertFactory(library: string, name: string): Native | undefined {
  if (!inertFactories.get(library)?.test(name)) return undefined;
  return new Native(name, () => new Native(name, () => undefined));
}
