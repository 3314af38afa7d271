// Writes declarations as compact text, in which a test's expectation is easy to check by eye.

const marks = { nullable: "?", notNull: "", oblivious: "~" };

export function describeType(type) {
  if (type.kind === "array") return `${describeType(type.element)}[]${marks[type.nullability]}`;
  const name = type.kind === "unresolved" ? `unresolved:${type.name}` : type.name;
  const list = type.arguments?.length ? `<${type.arguments.map(describeType).join(", ")}>` : "";
  return (
    name.replace(/^System\.(?:ComponentModel\.DataAnnotations\.|Collections\.Generic\.)?/, "") +
    list +
    marks[type.nullability]
  );
}

const values = {
  boolean: ({ value }) => String(value),
  string: ({ value }) => JSON.stringify(value),
  char: ({ value }) => `char ${JSON.stringify(value)}`,
  number: ({ type, text }) => `${type} ${text}`,
  enum: ({ type, value }) => `${type.split(".").at(-1)} ${value}`,
  type: ({ type }) => `typeof(${describeType(type)})`,
  array: ({ items }) => `[${items.map(describeValue).join(", ")}]`,
  unknown: ({ text }) => `unknown(${text})`,
  json: ({ json }) => `json ${JSON.stringify(json)}`,
  parameter: ({ name }) => `parameter ${name}`,
};

export function describeValue(value) {
  return values[value.kind]?.(value) ?? value.kind;
}

const words = (...parts) => parts.filter(Boolean).join(" ");
const argument = ({ parameter, value }) => words(parameter && `${parameter}:`, describeValue(value));
const assignments = (map) => [...map].map(([name, value]) => `${name} = ${describeValue(value)}`);
const summary = (declared) => declared.summary && `// ${declared.summary}`;
const flags = (declared, ...names) => names.filter((name) => declared[`is${name}`]).map((name) => name.toLowerCase());

function attributes(declared) {
  return declared.attributes.map((attribute) => {
    const list = [...attribute.arguments.map(argument), ...assignments(attribute.properties)].join(", ");
    return `[${describeType({ ...attribute.type, nullability: "notNull" })}${list && `(${list})`}]`;
  });
}

export function describeParameters(parameters) {
  const describe = (parameter) =>
    words(
      ...attributes(parameter),
      ...flags(parameter, "Params"),
      describeType(parameter.type),
      parameter.name,
      parameter.defaultValue && `= ${describeValue(parameter.defaultValue)}`,
    );
  return `(${parameters.map(describe).join(", ")})`;
}

function describeProperty(property) {
  const { getter, setter, initializer } = property;
  return words(
    ...attributes(property),
    ...flags(property, "Required", "Override", "Computed"),
    describeType(property.type),
    property.name,
    (getter !== "public" || setter !== "public") && `{ get: ${getter}, set: ${setter} }`,
    initializer && `= ${describeValue(initializer)}`,
    summary(property),
  );
}

function describeConstructor(declared) {
  const { chain, doesMore } = declared;
  const body = [...assignments(declared.assignments), ...(doesMore ? ["..."] : [])];
  return words(
    ...attributes(declared),
    ...flags(declared, "Public"),
    `constructor${describeParameters(declared.parameters)}`,
    chain && `: ${chain.to}(${chain.arguments.map(argument).join(", ")})`,
    body.length > 0 && `{ ${body.join("; ")} }`,
  );
}

function describeMethod(method) {
  const signature = method.name + describeParameters(method.parameters);
  return words(...attributes(method), ...flags(method, "Public", "Static", "Override"), signature);
}

export function describeDeclaration(type) {
  const header = words(
    ...attributes(type),
    ...flags(type, "Abstract", "Static", "Record"),
    type.kind,
    type.fullName + (type.typeParameters.length > 0 ? `<${type.typeParameters.join(", ")}>` : ""),
    type.base && `extends ${describeType(type.base)}`,
    type.interfaces.length > 0 && `implements ${type.interfaces.map(describeType).join(", ")}`,
    summary(type),
  );
  const members = [
    ...type.properties.map(describeProperty),
    ...type.fields.map((field) => `field ${describeProperty(field)}`),
    ...type.constructors.map(describeConstructor),
    ...type.methods.map(describeMethod),
    ...type.enumMembers.map((member) =>
      words(...attributes(member), `${member.name} = ${member.value}`, summary(member)),
    ),
  ];
  return [header, ...members].join("\n  ");
}
