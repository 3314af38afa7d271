/** The framework's classes that models inherit from. */
import type { Property, TypeDeclaration, TypeReference } from "../declarations.js";
import { possibleNames } from "../names.js";
import { emptyClass, inNamespace, nowhere } from "./framework.js";

/** They have no rules, and no members that a request supplies. */
const emptyBases: ReadonlySet<string> = new Set([
  ...inNamespace("System", "EventArgs MarshalByRefObject"),
  ...inNamespace("Microsoft.AspNetCore.Components", "ComponentBase LayoutComponentBase OwningComponentBase"),
  ...inNamespace("Microsoft.AspNetCore.Mvc", "Controller ControllerBase ViewComponent"),
  "Microsoft.AspNetCore.Mvc.RazorPages.PageModel",
  "Microsoft.AspNetCore.Razor.TagHelpers.TagHelper",
  ...inNamespace("System.Web.Mvc", "AsyncController Controller"),
  "System.Web.Http.ApiController",
  ...inNamespace("System.Web.UI", "Page UserControl"),
  ...inNamespace("CommunityToolkit.Mvvm.ComponentModel", "ObservableObject ObservableValidator"),
]);

export function isEmptyBase(type: TypeReference): boolean {
  return namesOf(type).some((name) => emptyBases.has(name));
}

const identity = "Microsoft.AspNetCore.Identity";
const classicIdentity = "Microsoft.AspNet.Identity.EntityFramework";

/** Each member is `Name:Type`. `!` marks one that a constructor gives a new GUID. */
const account = `Email:String? EmailConfirmed:Boolean PasswordHash:String? PhoneNumber:String?
  PhoneNumberConfirmed:Boolean TwoFactorEnabled:Boolean LockoutEnabled:Boolean AccessFailedCount:Int32
  UserName:String?`;
const user = `${account} NormalizedUserName:String? NormalizedEmail:String? ConcurrencyStamp:String?!
  LockoutEnd:DateTimeOffset?`;
const role = "Name:String? NormalizedName:String? ConcurrencyStamp:String?";
const listItem = "Disabled:Boolean Selected:Boolean Text:String? Value:String?";

/** They have no rules, but their heirs may override a member with one. */
const baseMembers: ReadonlyMap<string, string> = new Map([
  [`${identity}.IdentityUser`, `Id:String! ${user} SecurityStamp:String?!`],
  [`${identity}.IdentityUser\`1`, `Id:TKey ${user} SecurityStamp:String?`],
  [`${identity}.IdentityRole`, `Id:String! ${role}`],
  [`${identity}.IdentityRole\`1`, `Id:TKey ${role}`],
  [`${classicIdentity}.IdentityUser`, `Id:String! ${account} SecurityStamp:String? LockoutEndDateUtc:DateTime?`],
  [`${classicIdentity}.IdentityRole`, "Id:String! Name:String?"],
  ["Microsoft.AspNetCore.Mvc.Rendering.SelectListItem", listItem],
  ["System.Web.Mvc.SelectListItem", listItem],
]);

/** Its members are placed at `heir`, since the framework has no source to point at. */
export function frameworkBase(type: TypeReference, heir: TypeDeclaration): TypeDeclaration | undefined {
  const name = namesOf(type).find((each) => baseMembers.has(each));
  if (name === undefined) return undefined;
  const members = baseMembers.get(name)?.split(/\s+/) ?? [];
  return {
    ...emptyClass(name),
    typeParameters: name.endsWith("`1") ? ["TKey"] : [],
    properties: members.map((member) => ({ ...propertyOf(member), source: heir.source })),
    source: heir.source,
  };
}

function propertyOf(member: string): Property {
  const [, name = "", type = "", isNullable, isGenerated] = /^(\w+):(\w+)(\?)?(!)?$/.exec(member) ?? [];
  const plain = type === "String" ? "oblivious" : "notNull";
  return {
    ...nowhere,
    name,
    type:
      type === "TKey"
        ? { kind: "parameter", name: type, nullability: "oblivious" }
        : { kind: "named", name: `System.${type}`, arguments: [], nullability: isNullable ? "nullable" : plain },
    getter: "public",
    setter: "public",
    isComputed: false,
    isOverride: false,
    isRequired: false,
    ...(isGenerated && { initializer: { kind: "unknown", text: "Guid.NewGuid().ToString()" } }),
  };
}

function namesOf(type: TypeReference): string[] {
  return type.kind === "named" || type.kind === "unresolved" ? possibleNames(type) : [];
}
