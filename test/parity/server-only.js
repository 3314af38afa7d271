/** Each rule that rulecast leaves on the server. `label` is how a case declares it. */
export function serverOnlyRules({ program }) {
  return program.models.flatMap((model) =>
    model.rules
      .filter((rule) => rule.serverOnly)
      .map((rule) => ({ ...rule, model, label: `${model.name}${rule.field ? `.${rule.field}` : ""} ${rule.name}` })),
  );
}

export function declarationFaults(declared, rules) {
  const undeclared = rules.filter(({ label }) => !declared.includes(label));
  const needless = declared.filter((label) => !rules.some((rule) => rule.label === label));
  return [
    ...undeclared.map(({ label, serverOnly }) => `"${label}" stays on the server, undeclared: ${serverOnly.message}`),
    ...needless.map((label) => `"${label}" is declared in serverOnly, but rulecast does not report it.`),
  ];
}

/**
 * Gives the `mayMiss` of compare.js for one model. A rule on a field excuses errors at and below that field; one on a
 * model may file them anywhere.
 */
export function excusedBy(rules, described, root) {
  const reached = rules.filter(({ model }) => model === root || holds(described, model));
  return (path) => reached.some(({ field }) => path === undefined || field === undefined || leadsThrough(path, field));
}

function holds(described, { id, name }) {
  return described.holds.some((held) => held === id || held.split(".").at(-1).replaceAll("+", "") === name);
}

export function leadsThrough(path, field) {
  const [spelt, name] = [path.toLowerCase(), field.toLowerCase()];
  return spelt.split(/[.[]/).includes(name) || spelt.includes(`[${JSON.stringify(name)}]`);
}
