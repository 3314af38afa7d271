/** Sorts the receivers of models by the way in which they bind and validate them. Each way is lowered once. */
import { isSame } from "../../../memory/same.js";
import { cached } from "../../cached.js";
import type { ClassValue } from "../evaluate/values.js";
import type { Reading } from "../reading.js";
import type { Applications } from "../server/applications.js";
import type { Receiver } from "../server/receivers.js";
import { capitalised } from "../words.js";
import { addHeld, addWithHeld } from "./held.js";
import { type Chain, chainOf, commonChain, hasGroups, type Pass } from "./options.js";
import { passesAmong } from "./recognise.js";

export interface Way {
  /** The same in every run of a watch. */
  readonly key: string;
  /** The classes that it takes and all that they hold. */
  readonly chains: Map<ClassValue, Chain>;
  /** For each class, the words that name it if it differs from the plain one. */
  readonly labels: Map<ClassValue, string>;
  /** The classes to which it gives their plain exports. */
  readonly claims: Set<ClassValue>;
  readonly receivers: Receiver[];
}

export function waysOf(
  models: readonly ClassValue[],
  receivers: readonly Receiver[],
  applications: Applications,
  reading: Reading,
): Way[] {
  const ways = new Map<string, Way>();
  const wayOf = (key: string): Way =>
    cached(ways, key, () => ({ key, chains: new Map(), labels: new Map(), claims: new Set(), receivers: [] }));
  const add = (type: ClassValue, chain: Chain, label: string): Way => {
    // Assignments, and the groups of later pipes, bear differently on a model and on what it holds.
    const isOwn = chain.pipes.some((pipe, index) => pipe.assigned.length > 0 || (index > 0 && hasGroups(pipe)));
    const way = wayOf(JSON.stringify([chain, isOwn && reading.registry.model(type).id]));
    for (const held of addWithHeld(type, chain, way.chains, reading)) way.labels.set(held, label);
    return way;
  };

  const chains = new Map(receivers.map((each) => [each, chainOf(each.passes, each.arrival, reading.settings)]));
  const labels = labelsOf(chains);
  for (const [receiver, chain] of chains)
    add(receiver.type, chain, labels.get(receiver) ?? "").receivers.push(receiver);
  const byClass = waysByClass(ways.values());

  // A model that no endpoint receives has no say in the plain exports of one that an endpoint does.
  const unreceived = models.filter((type) => !byClass.has(type));
  const assumed = new Map<string | undefined, Chain>();
  for (const type of unreceived) {
    const { name, source } = reading.registry.model(type);
    const project = reading.evaluator.project.tsconfigs.of(source.file).folder;
    add(
      type,
      cached(assumed, project, () => assumedChain(type, receivers, applications, reading)),
      name,
    );
  }

  for (const [type, all] of waysByClass(ways.values())) {
    const [only, ...others] = byClass.get(type) ?? all;
    if (only && others.length === 0) only.claims.add(type);
    else if (only) {
      const chain = commonChain([only, ...others].flatMap((way) => way.chains.get(type) ?? []));
      wayOf("common").chains.set(type, chain);
      wayOf("common").claims.add(type);
    }
  }
  const common = ways.get("common");
  if (common) for (const [type, chain] of [...common.chains]) addHeld(type, chain, common.chains, reading);
  return [...ways.values()];
}

function waysByClass(ways: Iterable<Way>): Map<ClassValue, Way[]> {
  const byClass = new Map<ClassValue, Way[]>();
  for (const way of ways) for (const type of way.chains.keys()) cached(byClass, type, () => []).push(way);
  return byClass;
}

/** `OrdersCreate` for `OrdersController.create`, with what else it takes to tell the ways of one action apart. */
function labelsOf(chains: ReadonlyMap<Receiver, Chain>): Map<Receiver, string> {
  const byLabel = new Map<string, Receiver[]>();
  for (const receiver of chains.keys()) {
    const label = receiver.action.name
      .replace(/Controller(?=\.)/, "")
      .split(".")
      .map(capitalised)
      .join("");
    cached(byLabel, label, () => []).push(receiver);
  }
  const labelled = [...byLabel].flatMap(([label, namesakes]) =>
    namesakes.map((receiver): [Receiver, string] => {
      const { type, application, binding = "param" } = receiver;
      const others = namesakes.filter((each) => each.type === type && !isSame(chains.get(each), chains.get(receiver)));
      const place = others.some((each) => each.application !== application) ? capitalised(application?.name ?? "") : "";
      const part = others.some((each) => each.binding !== receiver.binding) ? capitalised(binding) : "";
      return [receiver, place + label + part];
    }),
  );
  return new Map(labelled);
}

/** For a model that no endpoint receives: the global pipes of its application, else the commonest of its routes. */
function assumedChain(
  type: ClassValue,
  receivers: readonly Receiver[],
  applications: Applications,
  reading: Reading,
): Chain {
  const { file } = reading.registry.model(type).source;
  // A package may hold several applications. Another's pipe counts only once routes tie the models to this package.
  const near = receivers.length > 0 ? applications.around(file) : applications.inProjectOf(file);
  const chains = (near.length > 0 ? near : [undefined]).map((application) => {
    const global = passesAmong(application?.pipes ?? [], { type, isRecorded: true, part: "body" }, reading);
    const routes = receivers.filter((each) => each.application === application && each.binding === "json");
    return chainOf(
      global.length > 0 ? global : commonest(routes.map(({ passes }) => passes)),
      "json",
      reading.settings,
    );
  });
  return commonChain(chains);
}

/** Groups and assignments are written for one model, and say nothing of another. */
function commonest(all: readonly (readonly Pass[])[]): readonly Pass[] {
  const alike = new Map<string, (readonly Pass[])[]>();
  for (const passes of all.filter((each) => !each.some((pass) => pass.groups?.length || pass.assigned))) {
    cached(alike, JSON.stringify(passes), () => []).push(passes);
  }
  return [...alike.values()].sort((a, b) => b.length - a.length)[0]?.[0] ?? [];
}
