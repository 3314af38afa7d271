// What rulecast must say about an application, apart from its verdicts on bodies.

/** A slash at the end of a path means nothing to ASP.NET. */
export function nameOf({ method, route }) {
  return `${method} ${route.replace(/(?<=.)\/(?=\?|$)/, "")}`;
}

export function endpointFaults(config, survey, client) {
  const served = survey.models.map(({ name, binding }) => `${name} (${binding})`);
  const read = client.endpoints.map((endpoint) => `${nameOf(endpoint)} (${endpoint.binding})`);
  const declared = Object.keys({ ...config.notRun, ...config.serverOnly, ...config.leftToServer });
  const unknown = declared.filter((name) => !survey.models.some((endpoint) => endpoint.name === name));
  return [
    ...served.filter((each) => !read.includes(each)).map((each) => `rulecast lacks the endpoint ${each}.`),
    ...read.filter((each) => !served.includes(each)).map((each) => `The server has no endpoint ${each}.`),
    ...read.filter((each, index) => read.indexOf(each) < index).map((each) => `rulecast lists ${each} twice.`),
    ...unknown.map((name) => `application.json names ${name}, which the server does not have.`),
  ];
}

/** Each declared diagnostic must be given, and no warning besides. Server-only rules are checked by endpoint. */
export function diagnosticFaults({ diagnostics: declared = [], notRun = {} }, survey, { diagnostics, program }) {
  const unchecked = survey.models.filter(({ name }) => name in notRun);
  const notRunWarnings = diagnostics.filter(({ code }) => code === "rule-not-run");
  const reasons = program.models.flatMap(({ rules }) => rules.map((rule) => rule.serverOnly?.code));
  const isExpected = (warning) =>
    notRunWarnings.includes(warning)
      ? unchecked.some((endpoint) => isAbout(warning, endpoint))
      : declared.includes(warning.code) || reasons.includes(warning.code);
  const unexpected = diagnostics.filter((each) => each.severity === "warning" && !isExpected(each));
  const missing = declared.filter((code) => !diagnostics.some((each) => each.code === code));
  const unwarned = unchecked.filter((endpoint) => !notRunWarnings.some((warning) => isAbout(warning, endpoint)));
  return [
    ...unexpected.map(({ code, message }) => `rulecast warns ${code}, undeclared: ${message}`),
    ...missing.map((code) => `rulecast does not report ${code}.`),
    ...unwarned.map(({ name }) => `${name}: rulecast does not warn rule-not-run.`),
  ];
}

function isAbout({ message }, { name }) {
  const words = message.split(/[:,.]?\s/).map((word) => word.replace(/(?<=.)\/$/, ""));
  return words.includes(name.split(" ")[1]);
}

/** The written rules that stay on the server must be those of the declared members, and all of them. */
export function serverOnlyFaults(config, endpoint, { program }, model) {
  const lowered = (key) => (config[key]?.[endpoint.name] ?? []).map((field) => field.toLowerCase());
  const declared = lowered("serverOnly");
  const allowed = [...declared, ...lowered("leftToServer")];
  const rules = reachedFrom(model, program).flatMap((each) => each.rules.filter((rule) => !rule.implicit));
  const undeclared = rules.filter((rule) => rule.serverOnly && !allowed.some((member) => isOn(rule, member)));
  const unreported = declared.filter((member) => !rules.some((rule) => rule.serverOnly && isOn(rule, member)));
  return [
    ...undeclared.map(
      ({ name, field = "the model", serverOnly }) =>
        `${endpoint.name}: ${name} on ${field} stays on the server, undeclared: ${serverOnly.message}`,
    ),
    ...unreported.map((field) => `${endpoint.name}: no rule on ${field} is reported as staying on the server.`),
  ];
}

/** A member that no request holds is no field, so only the reason names it. */
function isOn({ field, serverOnly }, member) {
  if (field !== undefined) return field.toLowerCase() === member;
  return serverOnly.message.toLowerCase().startsWith(`${member} `);
}

/** A model, and those that it holds. */
function reachedFrom(root, { models }) {
  const reached = new Set([root]);
  for (const { fields } of reached) {
    for (const field of fields) {
      const type = field.type.item ?? field.type.value ?? field.type;
      if (type.kind === "model") reached.add(models.find(({ id }) => id === type.id));
    }
  }
  return [...reached];
}
