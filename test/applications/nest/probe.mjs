// Loaded before an application's main.js. It changes nothing, and tells the test what the running server has.
import { Server } from "node:http";
import { createRequire } from "node:module";
import { describeModel, rulesOf } from "./describe.mjs";

const { listen } = Server.prototype;
Server.prototype.listen = function (...args) {
  this.once("listening", () => process.send({ port: this.address().port, routes: routesOf(this), models: models() }));
  return listen.apply(this, args);
};
process.on("disconnect", () => process.exit());

function routesOf(server) {
  const [express] = server.listeners("request");
  // With dry runs switched on, Express is behind their listener, and the server lists its routes by itself.
  if (!express.handle) return [];
  const routes = (express._router ?? express.router).stack.flatMap(({ route }) => route ?? []);
  return routes.map(({ path, methods }) => {
    const [method, ...others] = Object.keys(methods);
    return `${others.length > 0 || method === "_all" ? "ANY" : method.toUpperCase()} ${path}`;
  });
}

function models() {
  const own = Object.values(createRequire(import.meta.url).cache).filter(({ id }) => !id.includes("node_modules"));
  const exported = own.flatMap(({ exports }) => Object.values(exports));
  return exported.filter((value) => value?.prototype && rulesOf(value).length > 0).map(describeModel);
}
