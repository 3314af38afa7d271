/** The metadata of each class, and how the libraries inherit it. They do not do it alike. */
import type { ts } from "ts-morph";
import { cached } from "../../cached.js";
import { DeclaredClass } from "../evaluate/classes.js";
import { ClassValue } from "../evaluate/values.js";
import { validationOptions } from "../libraries/class-validator.js";
import { decoratorsOf, positionOf } from "../project/syntax.js";
import { type Declaration, declarationsIn, declaredRegistrations } from "./declared.js";
import { MappedClass } from "./mapped-class.js";
import { isValidation, type OfKind, ofKind, type Registration, type Validation } from "./registration.js";

export interface Property extends Declaration {
  /** The declaration whose type the compiler records for class-transformer: the last that has a decorator. */
  readonly recorded: Declaration | undefined;
}

const keyOf = ({ kind, property }: Registration): string => `${kind} ${property}`;

export class Metadata {
  readonly #registrations = new WeakMap<ClassValue, readonly Registration[]>();
  readonly #properties = new WeakMap<ClassValue, ReadonlyMap<string, Property>>();

  own(type: ClassValue): readonly Registration[] {
    return cached(this.#registrations, type, () => {
      if (type instanceof MappedClass) return this.#copied(type);
      return type instanceof DeclaredClass ? declaredRegistrations(type) : [];
    });
  }

  /** Those of the class and of all that it extends, the root's first. */
  all(type: ClassValue): readonly Registration[] {
    const [, base] = lineageOf(type);
    return base ? this.all(base).concat(this.own(type)) : this.own(type);
  }

  /** A class's own come first, and hide those of their kind that the property inherits. Its ancestors hide nothing. */
  validations(type: ClassValue, applies: (validation: Validation) => boolean = () => true): Registration<Validation>[] {
    const [own = [], ...ancestors] = lineageOf(type).map((each) => this.own(each).filter(isValidation).filter(applies));
    if (ancestors.length === 0) return own;
    const taken = new Set(own.map(keyOf));
    const inherited = ancestors.toReversed().flat();
    return [...own, ...inherited.filter((each) => !taken.has(keyOf(each)))];
  }

  /** In the order in which they run: inherited ones first, and each class's as they are written. */
  transforms(type: ClassValue): OfKind<"transform">[] {
    return lineageOf(type)
      .toReversed()
      .flatMap((each) => ofKind(this.own(each), "transform").toReversed());
  }

  /** Inherited ones first. */
  properties(type: ClassValue): ReadonlyMap<string, Property> {
    return cached(this.#properties, type, () => {
      if (type instanceof MappedClass) return this.#mappedProperties(type);
      const [, base] = lineageOf(type);
      const properties = new Map(base && this.properties(base));
      for (const declaration of type instanceof DeclaredClass ? declarationsIn(type) : []) {
        const recorded =
          decoratorsOf(declaration.node).length > 0 ? declaration : properties.get(declaration.name)?.recorded;
        properties.set(declaration.name, { recorded, ...declaration });
      }
      return properties;
    });
  }

  #sourceProperties(type: MappedClass): Property[] {
    return type.sources
      .flatMap((source) => [...this.properties(source).values()])
      .filter(({ name }) => type.includes(name));
  }

  /** A recorded type is copied only along with a rule. */
  #mappedProperties(type: MappedClass): Map<string, Property> {
    const rules = type.sources.flatMap((source) => this.validations(source));
    const validated = new Set(rules.map(({ property }) => property));
    const copy = (property: Property): Property =>
      validated.has(property.name) ? property : { ...property, recorded: undefined };
    return new Map(this.#sourceProperties(type).map((property) => [property.name, copy(property)]));
  }

  #copied(type: MappedClass): Registration[] {
    const { sources, mapping } = type;
    const isIncluded = ({ property }: Registration): boolean => type.includes(property);
    const validations = sources.flatMap((source) => this.validations(source)).filter(isIncluded);
    const doubts = sources.flatMap((source) => ofKind(this.all(source), "opaque"));
    const layers = sources
      .flatMap(lineageOf)
      .map((each) => ofKind(this.own(each), "type", "transform", "expose", "exclude"));
    return [
      ...validations,
      ...this.#optionals(type, validations),
      ...doubts.filter((doubt) => doubt.property === undefined || isIncluded(doubt)),
      ...mergedLayers(layers, mapping.lastWins ?? false).filter(isIncluded),
    ];
  }

  #optionals(type: MappedClass, validations: readonly Registration[]): Registration[] {
    const { partial } = type.mapping;
    if (!partial) return [];
    const validated = new Set(validations.map(({ property }) => property));
    const properties = this.#sourceProperties(type).filter(({ name }) => partial.coversAll || validated.has(name));
    const condition = { kind: "condition", test: partial.test, options: validationOptions(), implicit: true } as const;
    return properties.map(({ name, node }) => ({
      ...condition,
      property: name,
      written: { name: type.name, source: positionOf(node) },
    }));
  }
}

/** The class, then those that it extends. */
export function lineageOf(type: ClassValue): ClassValue[] {
  const base = type instanceof DeclaredClass ? type.base : undefined;
  return base instanceof ClassValue ? [type, ...lineageOf(base)] : [type];
}

/** What is written in the class and in those that it extends. */
export function membersOf(type: ClassValue): ts.ClassElement[] {
  return lineageOf(type).flatMap((each) => (each instanceof DeclaredClass ? each.node.members : []));
}

/** Of each kind a property keeps the first layer's or the last one's, except that transforms may pile up. */
function mergedLayers(layers: readonly Registration[][], lastWins: boolean): Registration[] {
  const winnerLast = lastWins ? layers : layers.toReversed();
  const owners = new Map(winnerLast.flatMap((layer) => layer.map((each) => [keyOf(each), layer])));
  return layers.flatMap((layer) =>
    layer.filter((each) => owners.get(keyOf(each)) === layer || (each.kind === "transform" && !lastWins)),
  );
}
