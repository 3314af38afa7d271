/** The actions of controllers, in ASP.NET Core, MVC 5 and Web API 2, with their methods and routes. */
import { type Application, unknownSegment } from "../application.js";
import type { Constant, Declarations, Method, TypeDeclaration, TypeReference } from "../declarations.js";
import { possibleNames, simpleName, textOf } from "../names.js";
import {
  close,
  inheritedAttributes,
  type Lineage,
  lineageOf,
  referenceTo,
  spell,
  substitute,
} from "../types/lineage.js";
import type { ClosedType } from "../types/member-type.js";
import { attributeNamed, type HostAttribute, hostAttributes } from "./attributes.js";
import type { Address, Handler } from "./receiver.js";
import { conventionalRouteTo, joinRoute, type RouteValues, routeBelow, withRouteValues } from "./routes.js";

type Host = Handler["host"];

const verbs = ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"];

/** Ardalis.ApiEndpoints' bases, such as `EndpointBaseAsync.WithRequest<T>`, have `[ApiController]`. */
const apiEndpointBase = /^(?:Ardalis\.ApiEndpoints\.)?EndpointBase/;

interface Controller {
  readonly application: Application;
  readonly declarations: Declarations;
  readonly type: ClosedType;
  readonly host: Host;
  readonly name: string;
  readonly attributes: readonly HostAttribute[];
  /** Those of the nearest class that has any. */
  readonly templates: readonly string[];
  readonly isApi: boolean | "maybe";
}

export function actionsOf(
  declaration: TypeDeclaration,
  application: Application,
  declarations: Declarations,
): Handler[] {
  const type = closedController(declaration, application);
  const lineage = type && lineageOf(type, declarations);
  const controller = type && lineage && controllerOf(lineage, type, application, declarations);
  if (!lineage || !controller) return [];
  return publicMethodsOf(lineage).flatMap((method) => handlerOf(method, controller) ?? []);
}

/** A generic controller is served only if a feature provider closes it. */
function closedController(declaration: TypeDeclaration, { startups: [startup] }: Application): ClosedType | undefined {
  const { isAbstract, isStatic, access, outerNames, typeParameters } = declaration;
  if (isAbstract || isStatic || access || outerNames.length > 0) return undefined;
  if (typeParameters.length === 0) return close(declaration);
  const given = startup.controllerTypeArguments;
  const open = (name: string): TypeReference => ({ kind: "parameter", name, nullability: "notNull" });
  return (
    given &&
    close(
      declaration,
      typeParameters.map((name) => given.get(name) ?? open(name)),
    )
  );
}

function controllerOf(
  lineage: Lineage,
  type: ClosedType,
  application: Application,
  declarations: Declarations,
): Controller | undefined {
  const { foreignBase } = lineage;
  const baseName = foreignBase && "name" in foreignBase ? foreignBase.name : undefined;
  const attributes = hostAttributes(inheritedAttributes(lineage), declarations);
  const isApiEndpoint = apiEndpointBase.test(baseName ?? "");
  const isMarked =
    /Controller(?:Base)?$/.test(simpleName(baseName ?? "")) ||
    attributeNamed(attributes, "Controller", "ApiController");
  const isController = type.declaration.name.endsWith("Controller") || isMarked || isApiEndpoint;
  const host = hostOf(foreignBase, application);
  if (!isController || !host || attributeNamed(attributes, "NonController")) return undefined;

  const ofEachLayer = lineage.layers.map(({ declaration }) => hostAttributes(declaration.attributes, declarations));
  const templates = ofEachLayer
    .map((own) => own.filter(({ name }) => name === "Route").map(templateOf))
    .find((own) => own.length > 0);
  const isApi =
    isApiEndpoint ||
    !!attributeNamed(attributes, "ApiController") ||
    application.startups[0].marks.has("apiControllers");
  const hasKnownBase = baseName === undefined || /^Controller(?:Base)?$/.test(simpleName(baseName));
  return {
    application,
    declarations,
    type,
    host,
    name: type.declaration.name.replace(/(?<=.)Controller$/, ""),
    attributes,
    templates: templates?.map((template) => template ?? "") ?? [],
    isApi: host === "mvc" && (isApi || (!hasKnownBase && "maybe")),
  };
}

/** Classic ASP.NET serves only the heirs of its own bases. */
function hostOf(base: TypeReference | undefined, { project }: Application): Host | undefined {
  const names = base && base.kind !== "array" && base.kind !== "parameter" ? possibleNames(base) : [];
  if (names.includes("System.Web.Http.ApiController")) return "webapi2";
  if (names.some((name) => /^System\.Web\.Mvc\.(?:Async)?Controller$/.test(name))) return "mvc5";
  if (project.application !== "classicWeb") return "mvc";
  const [name] = names;
  if (name === undefined) return undefined;
  return /(?:Api|OData)Controller/.test(name) ? "webapi2" : "mvc5";
}

/** With the type arguments of their classes filled in. An override also has the attributes of what it overrides. */
export function publicMethodsOf({ layers }: Lineage): Method[] {
  const methods = new Map<string, Method>();
  for (const layer of layers) {
    for (const declared of layer.declaration.methods.filter(({ isPublic, isStatic }) => isPublic && !isStatic)) {
      const parameters = declared.parameters.map((each) => ({ ...each, type: substitute(each.type, layer) }));
      const signature = `${declared.name}(${parameters.map(({ type }) => spell(type)).join()})`;
      const nearer = methods.get(signature);
      if (!nearer) methods.set(signature, { ...declared, parameters });
      else if (nearer.isOverride) methods.set(signature, overriding(nearer, declared));
    }
  }
  return [...methods.values()];
}

function overriding(own: Method, base: Method): Method {
  const routes = ({ type }: Method["attributes"][number]): boolean =>
    /^(?:Http[A-Z]|Route|AcceptVerbs)/.test(simpleName(type.name));
  const inherited = own.attributes.some(routes) ? base.attributes.filter((each) => !routes(each)) : base.attributes;
  const parameters = own.parameters.map((parameter, index) => ({
    ...parameter,
    attributes: [...parameter.attributes, ...(base.parameters[index]?.attributes ?? [])],
  }));
  return { ...own, attributes: [...own.attributes, ...inherited], parameters, isOverride: base.isOverride };
}

function handlerOf(method: Method, controller: Controller): Handler | undefined {
  const { application, declarations, type, host, isApi } = controller;
  const attributes = hostAttributes(method.attributes, declarations);
  if (attributeNamed(attributes, "NonAction", "ChildActionOnly") || /^On(?:Action|Result)Execut/.test(method.name))
    return undefined;
  const dropsSuffix = host === "mvc" && !application.startups[0].marks.has("keepsAsyncSuffix");
  const givenText = (name: string): string | undefined =>
    textOf(attributeNamed([...attributes, ...controller.attributes], name)?.arguments?.[0]);
  const values: RouteValues = {
    area: givenText("Area") ?? givenText("RouteArea") ?? classicAreaOf(controller),
    controller: controller.name,
    action: givenText("ActionName") ?? (dropsSuffix ? method.name.replace(/(?<=.)Async$/, "") : method.name),
  };
  const consumes = attributeNamed([...attributes, ...controller.attributes], "Consumes")?.arguments?.map(textOf);
  return {
    application,
    host,
    addresses: addressesOf(attributes, values, controller),
    action: `${type.declaration.name}.${method.name}`,
    routeValues: values,
    source: method.source,
    parameters: method.parameters,
    code: application.code?.handlerOf(referenceTo(type), method),
    isApi,
    takesForm: consumes?.some((mediaType) => mediaType?.includes("form")),
    owner: type,
  };
}

/** In MVC 5, an area's routes reach the controllers in its namespace. */
function classicAreaOf({ host, type }: Controller): string | undefined {
  return host === "mvc5" ? /\.Areas\.(\w+)/.exec(type.declaration.namespace)?.[1] : undefined;
}

function templateOf({ name, arguments: given, properties }: HostAttribute): string | undefined {
  const written = name === "AcceptVerbs" ? properties.get("Route") : given?.[0];
  if (!given) return unknownSegment;
  return written && (textOf(written) ?? unknownSegment);
}

function methodsOf({ name, arguments: given = [] }: HostAttribute): string[] {
  const named = (constant: Constant): string[] => {
    const text = constant.kind === "unknown" ? constant.text : textOf(constant);
    return text?.toUpperCase().split(/\W+/) ?? [];
  };
  const words = name === "AcceptVerbs" ? given.flatMap(named) : [name.replace(/^Http/, "").toUpperCase()];
  return name === "AcceptVerbs" || name.startsWith("Http") ? words.filter((word) => verbs.includes(word)) : [];
}

function addressesOf(attributes: readonly HostAttribute[], values: RouteValues, controller: Controller): Address[] {
  const selectors = attributes
    .filter((attribute) => attribute.name === "Route" || methodsOf(attribute).length > 0)
    .map((attribute) => ({
      template: templateOf(attribute),
      methods: methodsOf(attribute),
      name: textOf(attribute.properties.get("Name")),
    }));
  const loose = selectors.flatMap(({ template, methods }) => (template === undefined ? methods : []));
  const usual = loose.length > 0 ? loose : [defaultMethodOf(values, controller)];
  const routed = selectors.filter(({ template }) => template !== undefined);
  // A verb without a template belongs to each `[Route]`. If there is none, it takes the controller's route.
  const isLooseTaken = routed.some(({ methods }) => methods.length === 0) || (routed.length > 0 && loose.length === 0);
  const all = isLooseTaken
    ? routed
    : [
        ...routed,
        { template: undefined, methods: usual, name: selectors.find(({ template }) => template === undefined)?.name },
      ];
  return all.flatMap(({ template, methods, name }) =>
    routesOf(template, values, controller).flatMap((route) =>
      (methods.length > 0 ? methods : usual).map((method) => ({
        method,
        route,
        name: name && withRouteValues(name, values),
      })),
    ),
  );
}

/** Web API 2 goes by the start of the action's name. */
function defaultMethodOf({ action }: RouteValues, { host }: Controller): string {
  return host === "webapi2" ? (verbs.find((verb) => action.toUpperCase().startsWith(verb)) ?? "POST") : "ANY";
}

function routesOf(template: string | undefined, values: RouteValues, controller: Controller): string[] {
  const { host, templates, attributes, application } = controller;
  if (template === undefined && templates.length === 0) return conventionalRoutesTo(values, host, application);
  if (host === "mvc") {
    const prefixes = templates.length > 0 ? templates : [""];
    const routes = prefixes.map((prefix) => withRouteValues(routeBelow(prefix, template ?? ""), values));
    const group = application.startups[0].controllerPrefix;
    return [...new Set(group ? routes.map((route) => joinRoute(group, route)) : routes)];
  }
  const area = attributeNamed(attributes, "RouteArea");
  const areaPrefix = area && (textOf(area.properties.get("AreaPrefix")) ?? values.area);
  const routePrefix = attributeNamed(attributes, "RoutePrefix");
  const prefix = joinRoute(areaPrefix ?? "", (routePrefix && templateOf(routePrefix)) ?? "");
  return (template === undefined ? templates : [template]).map((own) =>
    withRouteValues(routeBelow(prefix, own), values),
  );
}

/** Where start-up code shows no route, the one of the project templates stands in. */
function conventionalRoutesTo(values: RouteValues, host: Host, { startups: [{ routes }] }: Application): string[] {
  const own = routes.filter((route) => route.host === (host === "webapi2" ? "webApi" : "mvc"));
  const reaching = own.flatMap((route) => conventionalRouteTo(values, route) ?? []);
  if (reaching.length > 0) return [...new Set(reaching)];
  const { area = "", controller, action } = values;
  return [host === "webapi2" ? joinRoute("api", controller, "{id}") : joinRoute(area, controller, action)];
}
