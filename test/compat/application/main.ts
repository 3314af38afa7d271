import { provideNativeDateAdapter } from "@angular/material/core";
import { provideLuxonDateAdapter } from "@angular/material-luxon-adapter";
import { provideMomentDateAdapter } from "@angular/material-moment-adapter";
import { bootstrapApplication } from "@angular/platform-browser";
import { MaterialPage } from "./material-page";
import { PickersPage } from "./pickers-page";
import { SignalsPage } from "./signals-page";

const adapters = { native: provideNativeDateAdapter, luxon: provideLuxonDateAdapter, moment: provideMomentDateAdapter };

// Without zones, which is Angular's default.
addEventListener("DOMContentLoaded", () => {
  const adapter = document.querySelector("pickers-page")?.getAttribute("adapter") as keyof typeof adapters | undefined;
  if (adapter) bootstrapApplication(PickersPage, { providers: [adapters[adapter]()] });
  else bootstrapApplication(document.querySelector("signals-page") ? SignalsPage : MaterialPage);
});
