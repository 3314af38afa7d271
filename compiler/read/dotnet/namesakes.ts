/** Lends the meaning of .NET's attributes to fields that are not .NET's: those under rulecast's own annotations. */
import type { SourcePosition } from "../../model/index.js";
import type { ReadRequest } from "../reader.js";
import { noApplication } from "./application.js";
import type { AttributeUse } from "./attributes/use.js";
import { lowerBuiltin } from "./checks/builtin.js";
import type { Outcome } from "./checks/outcome.js";
import type { Attribute, Declarations, NamedType } from "./declarations.js";
import type { Member } from "./members/member.js";
import { annotations } from "./names.js";
import type { MemberType } from "./types/member-type.js";
import { resolveType } from "./types/resolve.js";
import { Contexts } from "./ways/contexts.js";
import { servingOf, settleServer } from "./ways/server.js";

/** A field whose bound value is null or as `types/member-type.ts` says of its kind. */
export interface PlainField {
  readonly name: string;
  readonly label: string;
  readonly kind: keyof typeof typeNames;
  readonly source: SourcePosition;
}

const typeNames = {
  text: "System.String",
  number: "System.Double",
  boolean: "System.Boolean",
  list: "System.Collections.Generic.List`1",
  dictionary: "System.Collections.Generic.Dictionary`2",
  other: "System.Object",
} as const;

const nothingDeclared: Declarations = {
  candidates: [],
  resources: [],
  find: () => undefined,
  settingsTypes: () => new Set(),
  applications: [],
  applicationOf: () => noApplication,
};

export type LowerNamesake = (use: AttributeUse, field: PlainField, fields: readonly PlainField[]) => Outcome;

export function namesakes(request: ReadRequest): LowerNamesake {
  const setting = {
    application: noApplication,
    profile: "api",
    startup: noApplication.startups[0],
    serving: servingOf("api"),
  } as const;
  const server = settleServer({}, setting, { declarations: nothingDeclared, diagnostics: request.diagnostics });
  const context = new Contexts(nothingDeclared, { ...request, settings: {} }).of([server]);
  const memberOf = ({ name, label, kind, source }: PlainField): Member => {
    const parameters = kind === "list" ? 1 : kind === "dictionary" ? 2 : 0;
    const declaredType = named(typeNames[kind], Array(parameters).fill(named(typeNames.text)));
    const resolved: MemberType = resolveType(declaredType, context);
    const display: Attribute = {
      type: named(`${annotations}.DisplayAttribute`),
      arguments: [],
      properties: new Map([["Name", { kind: "string", value: label }]]),
      source,
    };
    return {
      name,
      label,
      source,
      declaredType,
      type: resolved.kind === "opaque" ? { ...resolved, nullable: true, mayBeText: false } : resolved,
      attributes: [display],
      overlooked: [],
      isValidated: true,
      isImplicitlyRequired: false,
      initial: { kind: "null" },
      jsonName: name,
      isSent: true,
      mustBeSent: false,
    };
  };
  return (use, field, fields) => {
    const siblings = use.builtin === "Compare" ? fields.map(memberOf) : [];
    return lowerBuiltin(use, { ...context, member: memberOf(field), siblings });
  };
}

function named(name: string, typeArguments: readonly NamedType[] = []): NamedType {
  return { kind: "named", name, arguments: typeArguments, nullability: "nullable" };
}
