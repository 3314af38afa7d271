const { createServer } = require("node:http");
const { json } = require("node:stream/consumers");
const { validateSignUp } = require("../generated/js");

const server = createServer(async (request, response) => {
  const { valid, errors } = validateSignUp(await json(request).catch(() => null));

  // The shape that applyServerErrors takes.
  const byPath = new Map();
  for (const { path, message } of errors) byPath.set(path, [...(byPath.get(path) ?? []), message]);

  response.writeHead(valid ? 201 : 400, { "content-type": "application/json" });
  response.end(JSON.stringify(valid ? {} : { errors: Object.fromEntries(byPath) }));
});

if (require.main === module) server.listen(3000, "127.0.0.1", () => console.log("POST to http://127.0.0.1:3000/"));

module.exports = { server };
