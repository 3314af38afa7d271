/** What depends on the server's culture is translated for the one in the settings, where a browser can match it. */
import { constant } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import type { DotnetServer } from "../../../dotnet/settings.js";
import type { Frame } from "../core/frame.js";
import { refuseInCulture } from "../core/refusal.js";
import { refuseUse, type Special, type Value } from "../core/values.js";

export const invariantCulture: Special = { kind: "special", typeName: "CultureInfo" };
export const currentCulture: Special = { kind: "special", typeName: "CultureInfo" };

export function isInvariant(provider: Value | undefined): boolean {
  if (provider && provider !== invariantCulture && provider !== currentCulture) refuseUse(provider, "as a culture");
  return provider === invariantCulture;
}

/** The server, set to the culture that a call names. The invariant one has the numbers and the order of English. */
export function serverIn(provider: Value | undefined, { run }: Frame): DotnetServer {
  return isInvariant(provider) ? { ...run.site.server, culture: "en" } : run.site.server;
}

/** .NET compares texts through ICU, as browsers do. .NET Framework asks Windows. */
export function collatingCulture(frame: Frame, provider?: Value): Expression {
  const { culture, isFramework } = serverIn(provider, frame);
  return isFramework ? refuseInCulture("a comparison of texts") : constant(culture);
}

/** The builtin that changes the case of letters in a culture. */
export function casing(to: "upper" | "lower", frame: Frame, provider?: Value): `${typeof to}${"Case" | "Invariant"}` {
  if (isInvariant(provider)) return `${to}Invariant`;
  return /^(?:tr|az)\b/i.test(frame.run.site.server.culture) ? refuseInCulture("a change of letter case") : `${to}Case`;
}
