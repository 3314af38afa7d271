/** Prints the parts of a scaffold's `requestFor`, which the template `js/scaffold-request` arranges. */
import { type Code, code, identifier, join, lineComment, literal } from "../../../compiler/emit/code.js";
import { callOf, objectOf, property } from "../../../compiler/emit/layout.js";
import type { EmitContext } from "../../../compiler/emit/target.js";
import type { TemplateData } from "../../../compiler/emit/templates.js";
import type { Endpoint, Model } from "../../../compiler/model/index.js";
import { modelExports } from "../paths.js";
import { holdsInput } from "./outline.js";
import type { ScaffoldPlan } from "./plan.js";
import { fromDotnetRoute, fromNestRoute, parametersIn, unknownPart } from "./routes.js";

export interface RequestStyle {
  /** `HttpClient` writes JSON itself, and `fetch` needs it as text. */
  readonly client: "fetch" | "HttpClient";
  /** In TypeScript, the model's type is imported as `Payload`. */
  readonly isTyped: boolean;
  /** Whether the form can be given a `url` that goes over the endpoint's. */
  readonly takesUrl: boolean;
}

export interface PrintedRequest {
  /** What it needs from the index of `js`, as the names of an import. */
  readonly imports: readonly string[];
  readonly data: TemplateData;
}

export function printRequest(plan: ScaffoldPlan, style: RequestStyle, context: EmitContext): PrintedRequest {
  const { main, update, others } = plan.destinations;
  const printer = new RequestPrinter(plan, style, context);
  const forUpdate = update && printer.statementFor(update);
  const forMain = main ? printer.statementFor(main) : printer.statementWithoutEndpoint();
  const settings = [
    ...(update || printer.fillsRoute ? ["record"] : []),
    ...(printer.fillsRoute ? ["parameters"] : []),
    ...(style.takesUrl ? ["url"] : []),
  ];
  const named = others.slice(0, 3).map(({ method, route }) => `${method} ${route}`);
  const data = {
    isTyped: style.isTyped,
    takesUrl: style.takesUrl,
    asksByRoute: asksByRoute(plan.model),
    usesFetch: style.client === "fetch",
    settings: settings.length > 0 && join(settings.map(identifier), ", "),
    others: named.length > 0 && lineComment(`The server also takes this model at ${named.join(", ")}.`),
    update: forUpdate,
    main: forMain,
  };
  return { imports: [...printer.imports], data };
}

/** Where a page can ask for a record: the address of a `PUT` or a `PATCH`, if that has parameters. */
export function recordRouteOf({ destinations }: ScaffoldPlan, { symbols }: EmitContext): string | undefined {
  const endpoint = destinations.update ?? destinations.main;
  if (endpoint?.method !== "PUT" && endpoint?.method !== "PATCH") return undefined;
  const route = routeOf(endpoint, symbols.model(endpoint.model));
  return parametersIn(route).length > 0 ? route : undefined;
}

/** Whether the form needs values for the route at which it asks for dry runs. */
export function asksByRoute(model: Model): boolean {
  return model.dryRun !== undefined && parametersIn(routeOf(model.dryRun, model)).length > 0;
}

function isNest({ server }: Model): boolean {
  return server.profile.startsWith("NestJS");
}

function routeOf({ route }: Pick<Endpoint, "route">, received: Model): string {
  return isNest(received) ? fromNestRoute(route) : fromDotnetRoute(route);
}

class RequestPrinter {
  readonly imports = new Set<string>();
  fillsRoute = false;
  readonly #plan: ScaffoldPlan;
  readonly #style: RequestStyle;
  readonly #context: EmitContext;

  constructor(plan: ScaffoldPlan, style: RequestStyle, context: EmitContext) {
    this.#plan = plan;
    this.#style = style;
    this.#context = context;
  }

  statementFor(endpoint: Endpoint): Code {
    const received = this.#context.symbols.model(endpoint.model);
    const { binding, prefix } = endpoint;
    const usual = binding === "query" ? "GET" : "POST";
    const method = endpoint.method === "ANY" ? usual : endpoint.method;
    const route = routeOf(endpoint, received);
    const address = this.#address(route);
    // A browser sends no body with these, and a form binder also reads the query.
    const isInQuery = binding === "query" || method === "GET" || method === "HEAD";
    const content = isInQuery
      ? { url: this.#withQuery(address, route, this.#formData(received, prefix)) }
      : { url: address, ...this.#body(binding, received, prefix) };
    const request = objectOf({ method: literal(method), ...content });
    const isGuarded = !isNest(received) && method !== "GET";
    const note = endpoint.route.includes(unknownPart) ? ". Replace {unknown}, which is not known at build time." : "";
    return code`${lineComment(endpoint.action + note)}
return ${isGuarded ? callOf(this.#import("withAntiforgeryToken"), [request]) : request};`;
  }

  statementWithoutEndpoint(): Code {
    const { model, slug, root } = this.#plan;
    const binding = model.posted || holdsInput(root, "file") ? "form" : "json";
    const body = this.#body(binding, model, model.posted?.prefix);
    return code`// No endpoint was found that takes this model, so this address is a guess. Change it.
return ${objectOf({ method: literal("POST"), url: this.#address(`/api/${slug}`), ...body })};`;
  }

  #address(route: string): Code {
    const template = this.#style.takesUrl ? code`url ?? ${literal(route)}` : literal(route);
    if (parametersIn(route).length === 0) return template;
    this.fillsRoute = true;
    return callOf(this.#import("fillRoute"), [template, code`parameters`, code`record`, code`payload`]);
  }

  #withQuery(address: Code, route: string, formData: Code): Code {
    const separator = route.replace(/\{[^}]*\}/g, "").includes("?") ? code`&` : code`?`;
    const pairs = this.#style.isTyped ? code`${formData} as unknown as string[][]` : formData;
    return code`\`\${${address}}${separator}\${new URLSearchParams(${pairs})}\``;
  }

  #body(binding: Endpoint["binding"], received: Model, prefix: string | undefined): Record<string, Code> {
    if (binding === "form") return { body: this.#formData(received, prefix) };
    const json = prefix === undefined ? code`payload` : code`{ ${property(prefix, code`payload`)} }`;
    if (this.#style.client === "HttpClient") return { body: json };
    return { headers: code`{ "Content-Type": "application/json" }`, body: code`JSON.stringify(${json})` };
  }

  /** A variant's schema has the names and the decimal separator of its own endpoint. */
  #formData(received: Model, prefix = ""): Code {
    const { model } = this.#plan;
    const written = received.variantOf === model.id ? received : model;
    const schema = this.#import(modelExports(this.#context.symbols.stems(written.id)).schema);
    const typeArgument = this.#style.isTyped && written !== model ? code`<unknown>` : code``;
    const options = prefix === (written.posted?.prefix ?? "") ? [] : [objectOf({ prefix: literal(prefix) })];
    return callOf(code`${this.#import("toFormData")}${typeArgument}`, [schema, code`payload`, ...options]);
  }

  #import(name: string): Code {
    this.imports.add(name);
    return identifier(name);
  }
}
