// What remote rules send from a form without a page. browser/asking.live.test.js has the pages.
import { afterEach, expect, test, vi } from "vitest";
import { folderWith, generateAndLoad } from "../support/generate.js";
import { startApplication, type } from "./support/angularjs.js";
import { withForms } from "./support/load.js";

const models = `using Microsoft.AspNetCore.Mvc;
  public class Account {
    [Remote("Free", "Checks", HttpMethod = "PUT")] public string Name { get; set; }
    [Remote("Free", "Checks", AdditionalFields = "Tenant")] public string Code { get; set; }
    [Remote("Prefixed", "Checks")] public string Email { get; set; }
    [Remote("nowhere")] public string Place { get; set; }
  }
  public class ChecksController : Controller {
    public bool Free(string name) => true;
    public bool Prefixed([Bind(Prefix = "Input.Email")] string email) => true;
  }`;
const targets = ["knockout", "angularjs"];
const generated = await generateAndLoad({ cwd: folderWith({ "Account.cs": models }), inputs: ["."], targets });
const { knockout, angularjs } = await withForms(generated, targets);

afterEach(() => vi.unstubAllGlobals());

async function requestsFor(values, options) {
  const fetch = vi.fn(async () => Response.json(true));
  vi.stubGlobal("fetch", fetch);
  const form = new knockout.AccountViewModel(values, { debounce: 0, ...options });
  await vi.waitFor(() => expect(form.isValid()).toBe(true), 10_000);
  return fetch.mock.calls;
}

test("a question has the rule's method, and the form's base, headers and credentials", async () => {
  const options = { baseUrl: "/shop/", headers: () => ({ Authorization: "Bearer 1" }), credentials: "include" };
  const [[url, { method, body, headers, credentials }]] = await requestsFor({ name: "a b" }, options);
  expect([method, url, String(body), headers.get("Authorization"), credentials]).toEqual([
    "PUT",
    "/shop/Checks/Free",
    "Name=a+b",
    "Bearer 1",
    "include",
  ]);
});

test("a value goes under the name that its action states", async () => {
  const [[url]] = await requestsFor({ email: "a" });
  expect(url).toBe("/Checks/Prefixed?Input.Email=a");
});

test("a rule whose address or additional input is not to be had is not asked", async () => {
  expect(await requestsFor({ code: "a", place: "a" })).toEqual([]);
});

test("AngularJS's $http gets the base and the headers", async () => {
  const backend = vi.fn();
  const withBackend = ["$provide", ($provide) => void $provide.value("$httpBackend", backend)];
  const markup = `<form rc-model="Account" rc-options="options"><input name="name" ng-model="name" rc-field></form>`;
  const options = { debounce: 0, baseUrl: "/shop", headers: { Authorization: "Bearer 1" } };
  const { element, scope } = startApplication(angularjs.rulecastModule, withBackend)(markup, { options });
  type(element.querySelector("input"), "ann");
  await vi.waitFor(() => {
    scope.$root.$digest();
    expect(backend).toHaveBeenCalled();
  }, 10_000);
  const [[method, url, body, , headers]] = backend.mock.calls;
  expect([method, url, body, headers.Authorization]).toEqual(["PUT", "/shop/Checks/Free", "Name=ann", "Bearer 1"]);
});
