// Compares a validator with the unchanged answer of a server, whose keys are C# names.

/** `Stops[0].Town: The Town field is required.`, with the path in lower case. */
function line(path, message) {
  return `${path.toLowerCase()}: ${message}`;
}

/** Lines of one path keep their order. */
function byPath(lines) {
  const pathOf = (text) => text.slice(0, text.indexOf(": "));
  return lines.toSorted((a, b) => pathOf(a).localeCompare(pathOf(b)));
}

/** Whether the server threw, or could not convert a value. Then only the verdict is compared. */
function hasOnlyVerdict({ status, errors }) {
  const keys = Object.keys(errors);
  return status !== 200 && (keys.length === 0 || keys.some((key) => key.startsWith("$") || key === "body"));
}

/** What the server said and what we say, in one shape. `leftToServer` are lines that we are declared to lack. */
export function sideBySide(answer, result, leftToServer = []) {
  if (hasOnlyVerdict(answer)) return { theirs: "rejected", ours: result.valid ? "accepted" : "rejected" };
  const theirs = Object.entries(answer.errors).flatMap(([key, messages]) => messages.map((text) => line(key, text)));
  return {
    theirs: byPath(theirs.filter((text) => !leftToServer.includes(text))),
    ours: byPath(result.errors.map(({ path, message }) => line(path, message))),
  };
}

/** The same without paths, for models whose JSON names are not their C# names. */
export function messagesSideBySide(answer, result) {
  if (hasOnlyVerdict(answer)) return { theirs: ["rejected"], ours: result.valid ? [] : ["rejected"] };
  return {
    theirs: Object.values(answer.errors).flat().sort(),
    ours: result.errors.map(({ message }) => message.toWellFormed()).sort(),
  };
}
