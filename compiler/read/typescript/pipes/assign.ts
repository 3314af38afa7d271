import { cached } from "../../cached.js";
import type { ClassValue } from "../evaluate/values.js";
import { classesHeldBy } from "../lower/casts.js";
import type { Reading } from "../reading.js";
import type { ValidationPipeSettings } from "../settings.js";
import { mergePipes, type Pipe } from "./options.js";
import type { GlobalPipe, Route } from "./search.js";

export interface Server {
  readonly routes: readonly Route[];
  readonly globalPipes: readonly GlobalPipe[];
}

type Received = Map<ClassValue, Set<ValidationPipeSettings>>;

/**
 * Gives each model, and each class that one holds, its pipe: that of its routes, else the global one, else the
 * defaults. A class that a model holds is checked by the pipe of that model.
 */
export function assignPipes(models: readonly ClassValue[], server: Server, reading: Reading): Map<ClassValue, Pipe> {
  const { registry, diagnostics, settings, evaluator } = reading;
  const overruled = new Map<ValidationPipeSettings, ValidationPipeSettings>();
  const receive = (into: Received, type: ClassValue, found: ValidationPipeSettings): void => {
    const pipe = cached(overruled, found, () => withUserSettings(found, settings.validationPipe));
    const pipes = cached(into, type, () => new Set());
    if (pipes.has(pipe)) return;
    pipes.add(pipe);
    for (const held of classesHeldBy(type, pipe, reading)) receive(into, held, found);
  };

  const wanted = new Set(models);
  const routes = server.routes.filter(({ type }) => wanted.has(type));
  const projectOf = (file: string): string | undefined => evaluator.project.tsconfigs.of(file).folder;
  const defaults = [{}];
  // A package may hold several applications. Another's pipe counts only once routes tie the models to this package.
  const globalFor = (file: string): readonly ValidationPipeSettings[] => {
    const near = server.globalPipes.filter((each) => projectOf(each.file) === projectOf(file));
    const found = near.length > 0 || routes.length === 0 ? near : server.globalPipes;
    return found.length > 0 ? found.map(({ pipe }) => pipe) : defaults;
  };

  const [routed, assumed]: [Received, Received] = [new Map(), new Map()];
  for (const { type, file, pipe } of routes) {
    for (const each of pipe ? [pipe] : globalFor(file)) receive(routed, type, each);
  }
  for (const type of models.filter((each) => !routed.has(each))) {
    for (const each of globalFor(registry.model(type).source.file)) receive(assumed, type, each);
  }

  return new Map(
    Array.from(new Map([...assumed, ...routed]), ([type, pipes]) => {
      const { pipe, disputed } = mergePipes([...pipes]);
      const { name, source } = registry.model(type);
      if (disputed.length > 0) {
        diagnostics.report("pipes-disagree", source, { model: name, options: disputed.join(", ") });
      }
      return [type, pipe];
    }),
  );
}

function withUserSettings(found: ValidationPipeSettings, own: ValidationPipeSettings = {}): ValidationPipeSettings {
  return { ...found, ...own, transformOptions: { ...found.transformOptions, ...own.transformOptions } };
}
