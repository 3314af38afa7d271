/** The handlers of Razor Pages. */
import type { Application, RazorPage } from "../application.js";
import type { Declarations, Method, TypeDeclaration } from "../declarations.js";
import { isPageModel } from "../members/bound-properties.js";
import { close, lineageOf, referenceTo } from "../types/lineage.js";
import { attributeNamed, hostAttributes } from "./attributes.js";
import { publicMethodsOf } from "./controllers.js";
import type { Handler } from "./receiver.js";
import { parametersOfRoute, routeBelow } from "./routes.js";

const handlerName = /^On(Get|Post|Put|Patch|Delete)(\p{Lu}.*?)??(?:Async)?$/u;

export function pageHandlersOf(
  declaration: TypeDeclaration,
  application: Application,
  declarations: Declarations,
): Handler[] {
  const type = close(declaration);
  const lineage = lineageOf(type, declarations);
  if (declaration.isAbstract || declaration.typeParameters.length > 0 || !isPageModel(lineage)) return [];
  const found = application.code?.pagesOf(declaration) ?? [];
  const pages = found.length > 0 ? found : [pageByName(declaration)];
  const isHandler = ({ attributes }: Method): boolean =>
    !attributeNamed(hostAttributes(attributes, declarations), "NonHandler");
  return publicMethodsOf(lineage).flatMap((method) => {
    const [, verb, name] = handlerName.exec(method.name) ?? [];
    if (verb === undefined || !isHandler(method)) return [];
    return {
      application,
      host: "mvc",
      isPage: true,
      addresses: pages
        .flatMap((page) => routesOfPage(page, name))
        .map((route) => ({ method: verb.toUpperCase(), route })),
      action: `${declaration.name}.${method.name}`,
      source: method.source,
      parameters: method.parameters,
      code: application.code?.handlerOf(referenceTo(type), method),
      owner: type,
    };
  });
}

/** Without its `.cshtml` file, the namespace tells where the project templates would have put it. */
function pageByName({ namespace, name }: TypeDeclaration): RazorPage {
  const [, area = "", folders = ""] = /(?:Areas\.(\w+)\.)?\bPages\b(.*)/.exec(namespace) ?? [];
  return {
    path: [area, ...folders.split("."), name.replace(/(?<=.)Model$/, "")].join("/").replace(/\/+/g, "/"),
    template: "",
  };
}

export function routesOfPage({ path, template }: RazorPage, handler: string | undefined): string[] {
  const paths = /(?:^|\/)Index$/.test(path) ? [path, path.slice(0, -"Index".length)] : [path];
  return [...new Set(paths.map((each) => routeBelow(each, template)))].map((route) => {
    if (handler === undefined) return route;
    return parametersOfRoute(route).includes("handler")
      ? route.replace(/\{handler\b[^}]*\}/i, handler)
      : `${route}?handler=${handler}`;
  });
}
