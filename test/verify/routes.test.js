import { expect, test } from "vitest";
import { pathsFor } from "../../compiler/verify/routes.js";

test.each([
  ["aspnet", "/orders/{id:int}/lines/{line:min(5)}", "/orders/1/lines/5"],
  ["aspnet", "/Orders/Edit/{id?}", "/Orders/Edit/"],
  ["aspnet", "/a/{key:guid}", "/a/3f2504e0-4f89-41d3-9a0c-0305e82c3301"],
  ["aspnet", "/a/{code:alpha:length(3)}/{**rest}", "/a/aaa/1"],
  ["aspnet", "/v{version:apiVersion}/{Shop:regex(^\\d{{2}}$)}/b", "/v1/a%2Fb/b"],
  ["nest", "/a/:id/b/:shop", "/a/1/b/a%2Fb"],
  ["nest", "/a{/:id}", "/a/"],
  ["nest", "/files/*rest", "/files/1"],
])("%s: %s is first tried as %s", (host, route, path) => {
  expect(pathsFor(route, host, new Map([["shop", "a/b"]]))[0]).toBe(path);
});
