import type {
  InspectedConstant,
  InspectedEndpoint,
  InspectedInitialValue,
  InspectedModel,
  InspectedRule,
  Inspection,
  Place,
} from "../pipeline/inspection.js";
import { type Channel, printable } from "./terminal.js";

export function inspectionLines(inspection: Inspection, out: Channel): string[] {
  const { models, endpoints, carried, constants, initialValues, untranslated = {} } = inspection;
  const servers = [...new Set(models.map(describeServer))];
  const carriedLines = carried.map((code) => `  ${printable(code.name)} ${where(code, out)}`);
  return [
    ...serverLines(servers, out),
    ...models.flatMap((model) => [...modelLines(model, servers, out), ""]),
    ...endpointLines(endpoints, out),
    ...(carried.length > 0 ? [out.paint("bold", "Your code that reaches the browser"), ...carriedLines, ""] : []),
    ...valueLines("Constants that reach the browser", constants, out),
    ...valueLines("Initial values that reach the browser", initialValues, out),
    ...Object.entries(untranslated).flatMap(([language, texts]) => untranslatedLines(language, texts, out)),
  ];
}

function describeServer({ server: { profile, options } }: InspectedModel): string {
  const entries = Object.entries(options).map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
  return printable([profile, ...entries].join(", "));
}

/** Models share a few sets of options. Where there are several, each model names its own by number. */
function serverLines(servers: readonly string[], out: Channel): string[] {
  if (servers.length === 0) return [];
  const title = (index: number): string => (servers.length > 1 ? `Server ${index + 1}` : "Server");
  return [...servers.map((server, index) => `${out.paint("bold", title(index))}: ${server}`), ""];
}

function endpointLines(endpoints: readonly InspectedEndpoint[], out: Channel): string[] {
  if (endpoints.length === 0) return [];
  const routeWidth = Math.min(48, Math.max(...endpoints.map(({ route }) => route.length)));
  const lines = endpoints.map((endpoint) => {
    const address = `${printable(endpoint.method).padEnd(6)} ${printable(endpoint.route).padEnd(routeWidth)}`;
    const dryRun = endpoint.dryRun ? " (dry runs)" : "";
    return `  ${address}  ${endpoint.binding.padEnd(5)}  ${endpoint.model}${dryRun} ${where(endpoint, out)}`;
  });
  return [out.paint("bold", "Endpoints"), ...lines, ""];
}

const longestValue = 60;

function valueLines(
  title: string,
  values: readonly (InspectedConstant | InspectedInitialValue)[],
  out: Channel,
): string[] {
  if (values.length === 0) return [];
  const lines = values.map((each) => {
    const whole = each.value === undefined ? "(code)" : JSON.stringify(each.value);
    const shown = whole.length > longestValue ? `${whole.slice(0, longestValue - 1)}…` : whole;
    return `  ${printable(`${each.name} = ${shown}`)} ${where(each, out)}`;
  });
  return [out.paint("bold", title), ...lines, ""];
}

function untranslatedLines(language: string, texts: readonly string[], out: Channel): string[] {
  if (texts.length === 0) return [];
  return [out.paint("bold", `Not translated into ${language}`), ...texts.map((text) => `  ${printable(text)}`), ""];
}

function where({ file, line }: Place, out: Channel): string {
  return out.paint("dim", printable(line > 0 ? `${file}:${line}` : file));
}

function modelLines(model: InspectedModel, servers: readonly string[], out: Channel): string[] {
  const server = servers.length > 1 ? ` (server ${servers.indexOf(describeServer(model)) + 1})` : "";
  const rows = [
    ...model.fields,
    ...(model.rules.length > 0 ? [{ name: "(model)", type: "", rules: model.rules }] : []),
  ];
  const nameWidth = Math.max(...rows.map(({ name }) => name.length));
  const typeWidth = Math.min(32, Math.max(...rows.map(({ type }) => type.length)));
  return [
    `${out.paint("bold", model.name)}${server} ${where(model, out)}`,
    ...rows.map(({ name, type, rules }) => {
      const described = rules.map((rule) => describeRule(rule, out)).join(", ");
      return `  ${printable(name).padEnd(nameWidth)}  ${printable(type).padEnd(typeWidth)}  ${described}`.trimEnd();
    }),
  ];
}

function describeRule({ name, runsOn, asked, implicit }: InspectedRule, out: Channel): string {
  if (asked) return out.paint("green", `${printable(name)} (asked of the server)`);
  if (runsOn === "server") return out.paint("cyan", `${printable(name)} (server only)`);
  return implicit ? out.paint("dim", `${printable(name)} (implicit)`) : printable(name);
}
