/** Tells the model of a chain from the declared type of the validator that it is added to. */
import type { Declarations, TypeReference } from "../../../dotnet/declarations.js";
import { close, lineageOf, substitute } from "../../../dotnet/types/lineage.js";
import type { ClosedType } from "../../../dotnet/types/member-type.js";
import { declaredTypeOf, findMembers, initializerOf, scopeInside } from "../../symbols/members.js";
import type { SourceType, TypePart } from "../../symbols/symbols.js";
import { namedType, resolveType } from "../../symbols/types.js";
import { parseHeader, parseSound } from "../../syntax/parse.js";
import type { Syntax } from "../../syntax/syntax.js";
import { modelJudgedBy } from "../library.js";
import type { OutsideChain } from "./chains.js";

export function modelOfChain(
  { part, receiver, offset }: OutsideChain,
  declarations: Declarations,
): ClosedType | undefined {
  const container = part?.scope.container;
  if (!part || receiver === undefined || container?.kind !== "source") return undefined;
  const type = receiver === "this" ? namedType(container.fullName) : typeOfName(receiver, offset, part, declarations);
  return modelJudgedBy(type, declarations);
}

function typeOfName(
  name: string,
  offset: number,
  { outline, scope }: TypePart,
  declarations: Declarations,
): TypeReference | undefined {
  const span = outline.members.find(({ start, end }) => start <= offset && offset < end);
  const member = span && parseSound("member", span, scope);
  if (!member || scope.container?.kind !== "source") return undefined;
  const variable = variablesIn(member, offset).findLast((each) => each.name === name);
  if (variable) return variable.type && resolveType(variable.type, scopeInside(member, scope));
  const primary = parseHeader(outline, scope).syntax?.child("parameter_list");
  const written = primary?.children.find((parameter) => parameter.name === name)?.field("type");
  return written ? resolveType(written, scope) : typeOfMember(name, scope.container, declarations);
}

interface Variable {
  readonly name: string;
  readonly type: Syntax | undefined;
}

/** The parameters and locals that are in scope at an offset, outermost first. */
function variablesIn(node: Syntax, offset: number): Variable[] {
  const isAround = node.start <= offset && offset < node.end;
  if (node.type === "implicit_parameter") return [{ name: node.text, type: undefined }];
  if (node.type === "parameter") return [{ name: node.name, type: node.field("type") }];
  const opens = isAround || /^(?:parameter_list|local_declaration_statement|variable_declaration)$/.test(node.type);
  if (!opens || node.start > offset) return [];
  if (isAround || node.type !== "variable_declaration")
    return node.children.flatMap((child) => variablesIn(child, offset));
  const written = node.field("type");
  return node.all("variable_declarator").map((declarator) => ({
    name: declarator.name,
    type: written?.text === "var" ? initializerOf(declarator)?.field("type") : written,
  }));
}

/** As `owner` sees it: a base class may declare it with a type parameter. */
function typeOfMember(name: string, owner: SourceType, declarations: Declarations): TypeReference | undefined {
  const [member] = findMembers(owner, name);
  const written = member && declaredTypeOf(member.syntax);
  const declaration = declarations.find(owner.fullName);
  if (!member || !written || !declaration) return undefined;
  const { layers } = lineageOf(close(declaration), declarations);
  const layer = layers.find((each) => each.declaration.fullName === member.owner.fullName);
  const type = resolveType(written, member.scope);
  return layer ? substitute(type, layer) : type;
}
