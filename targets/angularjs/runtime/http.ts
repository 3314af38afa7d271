import type angular from "angular";
import type { RemoteRequest } from "../../js/runtime/forms/index.js";

/** Sends a remote rule's question through `$http`, and so through the application's interceptors. */
export function requestBy($injector: angular.auto.IInjectorService): (request: RemoteRequest) => Promise<unknown> {
  return async ({ url, method, data, signal, headers, credentials }) => {
    const timeout = $injector.get("$q")((resolve) => signal.addEventListener("abort", resolve));
    const config: angular.IRequestConfig = { url, method, timeout, cache: false, headers: { ...headers } };
    if (credentials) config.withCredentials = credentials === "include";
    if (method === "GET") {
      config.params = data;
    } else {
      config.data = String(new URLSearchParams(data));
      config.headers = { ...headers, "Content-Type": "application/x-www-form-urlencoded" };
    }
    const response = await $injector.get("$http")(config);
    return response.data;
  };
}
