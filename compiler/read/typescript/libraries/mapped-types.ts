import { serverOnly } from "../../../diagnostics/index.js";
import { itemsOf } from "../evaluate/language.js";
import { ClassValue, known, type Native, optionOf, undecided, type Value } from "../evaluate/values.js";
import { MappedClass } from "../metadata/mapped-class.js";
import { lineageOf } from "../metadata/metadata.js";
import { LibraryFunction } from "../metadata/registration.js";

type Flavour = "mapped-types" | "swagger" | "graphql";

function classOf(value: Value): ClassValue {
  if (value instanceof ClassValue) return value;
  known(value);
  return undecided(serverOnly("not-evaluated", { code: "The class of a mapped type" }));
}

/** An intersection copies the rules of a class as often as it leads to it, so each level can double them. */
const mostAncestors = 1000;

function ancestorsOf(type: ClassValue): ClassValue[] {
  return lineageOf(type).flatMap((each) => [
    each,
    ...(each instanceof MappedClass ? each.sources.flatMap(ancestorsOf) : []),
  ]);
}

function selection(name: string, keeps: boolean): Native {
  return new LibraryFunction(name, ([source, keys]) => {
    const names = new Set<string | undefined>(itemsOf(keys).map((key) => String(known(key))));
    return new MappedClass(name, [classOf(source)], { includes: (property) => names.has(property) === keeps });
  });
}

/** The three packages share their workings, and differ as noted here. */
export function mappedTypes(flavour: Flavour): Native[] {
  return [
    selection("PickType", true),
    selection("OmitType", false),
    new LibraryFunction("PartialType", ([source, options]) => {
      // The second argument of GraphQL's may be a decorator instead.
      const skipsNull = optionOf(options, "skipNullProperties") !== false;
      const partial = { test: skipsNull ? "present" : "defined", coversAll: flavour !== "mapped-types" } as const;
      return new MappedClass("PartialType", [classOf(source)], { partial });
    }),
    new LibraryFunction("IntersectionType", (args) => {
      const sources = (flavour === "graphql" ? args.slice(0, 2) : args).map(classOf);
      if (sources.flatMap(ancestorsOf).length > mostAncestors) {
        undecided(serverOnly("not-evaluated", { code: "An intersection of so many classes" }));
      }
      return new MappedClass("IntersectionType", sources, { lastWins: flavour === "mapped-types" });
    }),
  ];
}
