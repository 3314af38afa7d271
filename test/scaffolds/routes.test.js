import { expect, test } from "vitest";
import { fillRoute } from "../../targets/js/runtime/forms/save-request.js";
import { fromDotnetRoute, fromNestRoute } from "../../targets/js/scaffold/routes.js";

test.each([
  ["/orders/{id:int:min(1)}", "/orders/{id}"],
  ["/zips/{zip:regex(^\\d{{5}}(a=b)?$)}/notes", "/zips/{zip}/notes"],
  ["/Orders/Edit/{id:int?}?handler=Save", "/Orders/Edit/{id?}?handler=Save"],
  ["/pages/{number=1}", "/pages/{number?}"],
  ["/{culture=en}/orders", "/{culture}/orders"],
  ["/files/{**path}", "/files/{*path}"],
  ["/{?}/orders", "/{unknown}/orders"],
])("ASP.NET's %s is %s", (route, respelled) => {
  expect(fromDotnetRoute(route)).toBe(respelled);
});

test.each([
  ["/shops/:shop/orders/:id", "/shops/{shop}/orders/{id}"],
  ["/orders{/:id}", "/orders/{id?}"],
  ["/orders/:id?", "/orders/{id?}"],
  ["/orders/:id(\\d{2})", "/orders/{id}"],
  ["/orders{/draft}", "/orders"],
  ["/files/*rest", "/files/{*rest}"],
  ["/files{/*rest}", "/files/{*rest}"],
  ["/orders\\:batch", "/orders:batch"],
])("NestJS's %s is %s", (route, respelled) => {
  expect(fromNestRoute(route)).toBe(respelled);
});

test("a parameter takes the first value under its name, in any letter case, and is escaped", () => {
  expect(fillRoute("/{shop}/{Id}", undefined, { id: null, shop: "a/b?" }, { id: 0, shop: "c" })).toBe("/a%2Fb%3F/0");
  expect(fillRoute("/files/{*path}", { path: "a b/c" })).toBe("/files/a%20b/c");
  expect(fillRoute("/Edit/{id?}?handler=Save", {})).toBe("/Edit?handler=Save");
});

test("a value that is missing, or that would lead to another address, is an error", () => {
  expect(() => fillRoute("/orders/{id}", { id: "" })).toThrow('needs a value for "id"');
  expect(() => fillRoute("/orders/{id}", { id: ".." })).toThrow('cannot take ".."');
  expect(() => fillRoute("/{*path}", { path: "/example.com" })).toThrow("cannot take");
});
