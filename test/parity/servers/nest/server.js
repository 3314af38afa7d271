import "reflect-metadata";
import { createRequire } from "node:module";
import { ValidationPipe } from "@nestjs/common";
import { isObject } from "../../../../dist/compiler/verify/bodies/edits.js";
import { compileCase } from "./compile.js";
import { describeModel, jsonNameOf, nameOf, rulesOf } from "./describe.js";

const require = createRequire(import.meta.url);

/** These decide whether other rules run, and never fail themselves. */
const guards = new Set(["conditionalValidation", "whitelistValidation", "nestedValidation", "promiseValidation"]);

/** Carries the pipe's errors out as a tree, before Nest flattens them and puts the parent's path before each. */
class Refusal extends Error {
  constructor(errors) {
    super();
    this.errors = errors;
  }
}

/** Runs NestJS's ValidationPipe on a case. See ../index.js for what a server offers. */
export async function startNest(testCase) {
  const { pipe: options, models: selected } = testCase.config;
  const exported = (await compileCase(testCase)).flatMap((path) => Object.values(require(path)));
  const isModel = (dto) => selected?.includes(dto.name) ?? rulesOf(dto).length > 0;
  const dtos = new Map(exported.filter((value) => value?.prototype && isModel(value)).map((dto) => [dto.name, dto]));
  const pipe = new ValidationPipe({
    ...options,
    // Without this, the option below makes the pipe turn an accepted body back into plain data, running each transform again.
    transform: true,
    validationError: { target: true },
    exceptionFactory: (errors) => new Refusal(errors),
  });
  const tallies = {};

  function tally(dto, body, errors) {
    for (const rule of rulesOf(dto).filter(({ type }) => !guards.has(type))) {
      const [property, name] = [rule.propertyName, nameOf(rule)];
      const id = `${dto.name}.${property} ${name}`;
      const failures = errors.find((error) => error.property === property)?.constraints ?? {};
      tallies[id] ??= { passed: false, failed: false };
      if (name in failures) tallies[id].failed = true;
      else if (isObject(body) && body[jsonNameOf(dto, property)] !== undefined) tallies[id].passed = true;
    }
  }

  return {
    models: [...dtos.values()].map(describeModel),
    canSend: () => true,
    async ask({ name }, body) {
      const metatype = dtos.get(name);
      try {
        await pipe.transform(JSON.parse(JSON.stringify(body)), { type: "body", metatype });
        tally(metatype, body, []);
        return { outcome: "accepted", errors: [] };
      } catch (error) {
        if (!(error instanceof Refusal)) return { outcome: "threw", errors: [{ path: [], message: error.name }] };
        tally(metatype, body, error.errors);
        return { outcome: "refused", errors: flatten(error.errors, [], metatype) };
      }
    },
    coverage: () => tallies,
    stop() {},
  };
}

/** `root` is the class of the body, which the errors of a body that is no object do not lead to. */
function flatten(errors, parentPath, root) {
  return errors.flatMap((error) => {
    const path = [...parentPath, ...segmentOf(error, root)];
    const own = Object.values(error.constraints ?? {}).map((message) => ({ path, message }));
    return [...own, ...flatten(error.children ?? [], path)];
  });
}

/** The pipe's own complaint about the body as a whole has no target, and class-validator's has no property. */
function segmentOf({ target, property }, root) {
  if (target === undefined || property === undefined) return [];
  if ((Array.isArray(target) || target instanceof Set) && /^\d+$/.test(property)) return [Number(property)];
  const dto = root ?? target.constructor;
  return [typeof dto === "function" ? jsonNameOf(dto, property) : property];
}
