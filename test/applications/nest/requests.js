// Sends a body to an endpoint of a server that the test has started, as docs/typescript.md says that it is sent.
import { Agent, request } from "node:http";
import { text } from "node:stream/consumers";
import { isObject } from "../../../dist/compiler/verify/bodies/edits.js";
import { bracketedInputs } from "../../../dist/compiler/verify/form.js";

const agent = new Agent({ keepAlive: true, maxSockets: 4 });

function encoded({ binding, indexesLists }, body) {
  if (binding === "json") return { query: "", type: "application/json", content: JSON.stringify(body) };
  const pairs = bracketedInputs(JSON.parse(JSON.stringify(body)), indexesLists);
  if (binding === "query") return { query: `?${new URLSearchParams(pairs)}` };
  const parts = pairs.map(
    ([name, value]) => `--part\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`,
  );
  return { query: "", type: "multipart/form-data; boundary=part", content: `${parts.join("")}--part--\r\n` };
}

/** Express takes only an object or a list as JSON. Text has no lone surrogate, and an address has a limited length. */
export function canSend({ binding, validatesByHand }, body) {
  // docs/typescript.md lists these as limits: no ValidationPipe stands between them and the application's own code.
  if (validatesByHand) return isObject(body) && !["constructor", "__proto__"].some((name) => Object.hasOwn(body, name));
  if (binding === "json") return isObject(body) || Array.isArray(body);
  const json = JSON.stringify(body);
  const isRefusedByMulter = binding === "form" && json.includes('"__proto__"');
  return isObject(body) && json.length < 1000 && !isRefusedByMulter && !/\\ud[89a-f]/.test(json);
}

/** Gives an answer as the parity harness has them. Over HTTP, a path is only the start of a message. */
export async function ask(port, endpoint, body) {
  const { query, type, content } = encoded(endpoint, body);
  const response = await new Promise((resolve, reject) => {
    const options = {
      host: "127.0.0.1",
      port,
      agent,
      method: endpoint.method === "ANY" ? "POST" : endpoint.method,
      path: endpoint.route.replace(/:\w+/g, "7") + query,
      headers: type ? { "content-type": type } : {},
    };
    request(options, resolve).on("error", reject).end(content);
  });
  const answer = await text(response);
  if (response.statusCode < 300) return { outcome: "accepted", errors: [] };
  if (response.statusCode === 500) return { outcome: "threw", errors: [] };
  if (response.statusCode !== 400) throw new Error(`${endpoint.route} answers ${response.statusCode}: ${answer}`);
  const messages = [JSON.parse(answer).message].flat();
  return { outcome: "refused", errors: messages.map((message) => ({ path: pathIn(message), message })) };
}

/** By default, a message begins with the path of its field. The search for a valid body goes by it. */
function pathIn(message) {
  return /^(?:each value in |property )?([\w.]*)/.exec(message)[1].replace(/\.(\d+)/g, "[$1]");
}

/** One of our errors as NestJS words it, with the path of its parent in front. */
export function worded({ path, rule, message }, nestsNonObjects) {
  const segments = path.match(/(?<=\[").*?(?="\])|[^.[\]"]+/g) ?? [];
  const isInside = rule === "unknownValue" || (rule === "nestedValidation" && nestsNonObjects);
  return [...(isInside ? segments : segments.slice(0, -1)), message].join(".");
}
