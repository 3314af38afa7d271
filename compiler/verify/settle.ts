/** Finds the config line that settles a disagreement. A line is offered only once it has been tried. */
import type { Config } from "../config/config.js";
import type { Model } from "../model/index.js";
import { ruleKey } from "../pipeline/accounting.js";
import { type Naming, namingPolicies } from "../read/dotnet/naming.js";
import type { ModelSettings } from "../read/dotnet/settings.js";
import { innermostType } from "./bodies/description.js";
import { type Client, type ClientOptions, loadClient } from "./client.js";
import { type Finding, findingsAt } from "./findings.js";
import { declaredNameOf, matchEndpoints, plainModelOf } from "./matching.js";
import type { Survey } from "./survey.js";

export type ConfigLine = Pick<Config, "dotnet" | "rules">;

export interface Findings {
  readonly survey: Survey;
  readonly model: Model | undefined;
  readonly findings: readonly Finding[];
}

/** Gives a line for a finding that it may settle. */
type Proposal = (finding: Finding, survey: Survey) => ConfigLine | undefined;

/** By the key of each finding that has one. The source is read again once for each kind of line that may help. */
export async function settlingLines(
  all: readonly Findings[],
  client: Client,
  options: ClientOptions,
): Promise<Map<string, ConfigLine>> {
  const settled = new Map<string, ConfigLine>();
  const listed = all.map(({ survey }) => survey.subject.listed);
  const plainOf = (model: Model | undefined): Model | undefined => model && plainModelOf(model, client);
  for (const propose of proposals(client)) {
    const lines = new Map<string, ConfigLine>();
    for (const { survey, findings } of all) {
      for (const finding of findings.filter(({ key }) => !settled.has(key))) {
        const line = propose(finding, survey);
        if (line) lines.set(finding.key, merged(lines.get(finding.key) ?? {}, line));
      }
    }
    if (lines.size === 0) continue;
    const { client: changed } = await loadClient(
      [...lines.values()].reduce<ClientOptions>(merged, { ...options, onProgress: undefined }),
    );
    if (!changed) continue;

    const matches = matchEndpoints(listed, changed);
    const after = new Map<Findings, string[]>();
    const keysAfter = (each: Findings): string[] => {
      const match = matches.get(each.survey.subject.listed);
      const keys = after.get(each) ?? (match ? findingsAt(each.survey, match, changed).map(({ key }) => key) : []);
      after.set(each, keys);
      return keys;
    };
    for (const [key, line] of lines) {
      // The line holds for a model at all its endpoints, and must bring nothing new at any.
      const models = all
        .filter(({ findings }) => findings.some((each) => each.key === key))
        .map(({ model }) => plainOf(model));
      const affected = all.filter(({ model }) => models.includes(plainOf(model)));
      const isBetter = (each: Findings): boolean =>
        keysAfter(each).every((left) => left !== key && each.findings.some((before) => before.key === left));
      if (affected.every(isBetter)) settled.set(key, line);
    }
  }
  return settled;
}

/** A setting that makes the client right comes before leaving a rule to the server. */
function proposals(client: Client): Proposal[] {
  const setting =
    (settings: ModelSettings, mayHelp: (finding: Finding, survey: Survey) => boolean): Proposal =>
    (finding, survey) => {
      const { model, member } = finding;
      if (survey.subject.host !== "aspnet" || !model || !mayHelp(finding, survey)) return undefined;
      const names = [model, member?.owner ?? model].map((each) => globFor(each, client));
      return { dotnet: { models: Object.fromEntries(names.map((name) => [name, settings])) } };
    };
  const isBoundAs =
    (binding: string) =>
    ({ kind }: Finding, { subject }: Survey): boolean =>
      kind === "binding" && (subject.listed.binding === "json") === (binding === "json");
  const isAboutBinding = ({ kind, rule }: Finding): boolean =>
    !rule && (kind === "conversion" || kind === "client-rejects");
  const isAboutEnum = (finding: Finding): boolean => {
    const type = finding.member?.described?.type;
    return isAboutBinding(finding) && type !== undefined && innermostType(type).kind === "enum";
  };
  const isNamedBy =
    (naming: Naming) =>
    ({ kind, member }: Finding): boolean =>
      kind === "lost-field" &&
      namingPolicies[naming](member?.described?.declaredName ?? "") === member?.described?.name &&
      member.owner.fields.some(({ declaredName }) => declaredName === member.described?.declaredName);

  return [
    setting({ profile: "form" }, isBoundAs("form")),
    setting({ profile: "api" }, isBoundAs("json")),
    setting({ profile: "minimal" }, isBoundAs("json")),
    ...(Object.keys(namingPolicies) as Naming[]).map((naming) => setting({ naming }, isNamedBy(naming))),
    setting({ stringEnums: true }, isAboutEnum),
    setting({ stringEnums: false }, isAboutEnum),
    setting({ newtonsoft: true }, isAboutBinding),
    setting({ newtonsoft: false }, isAboutBinding),
    setting({ implicitRequired: false }, ({ rule }) => rule?.rule.implicit === true),
    setting({ implicitRequired: true }, ({ kind, rule }) => kind === "server-rejects" && !rule),
    ({ rule }) => rule && { rules: { [ruleKey(plainModelOf(rule.owner, client), rule.rule)]: "server" } },
  ];
}

/** `dotnet.models` knows a model by the name in its source. */
function globFor(model: Model, client: Client): string {
  const declared = declaredNameOf(model, client);
  const { name } = plainModelOf(model, client);
  return declared.split(".").at(-1) === name ? name : declared;
}

function merged<Settings extends ConfigLine>(settings: Settings, { dotnet, rules }: ConfigLine): Settings {
  const models = { ...settings.dotnet?.models };
  for (const [name, added] of Object.entries(dotnet?.models ?? {})) models[name] = { ...models[name], ...added };
  return {
    ...settings,
    ...(dotnet && { dotnet: { ...settings.dotnet, models } }),
    ...(rules && { rules: { ...settings.rules, ...rules } }),
  };
}
