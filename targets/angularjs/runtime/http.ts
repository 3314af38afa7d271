import type angular from "angular";
import type { RemoteRequest } from "../../js/runtime/forms/index.js";

/** Sends a remote rule's question through `$http`, and so through the application's interceptors. */
export function requestBy($injector: angular.auto.IInjectorService): (request: RemoteRequest) => Promise<unknown> {
  return async ({ url, method, data, signal }) => {
    const timeout = $injector.get("$q")((resolve) => signal.addEventListener("abort", resolve));
    const headers = { "Content-Type": "application/x-www-form-urlencoded" };
    const question = method === "GET" ? { params: data } : { data: String(new URLSearchParams(data)), headers };
    const response = await $injector.get("$http")({ url, method, timeout, cache: false, ...question });
    return response.data;
  };
}
