import { bootstrapApplication } from "@angular/platform-browser";
import { MaterialPage } from "./material-page";
import { SignalsPage } from "./signals-page";

// Without zones, which is Angular's default.
addEventListener("DOMContentLoaded", () =>
  bootstrapApplication(document.querySelector("signals-page") ? SignalsPage : MaterialPage),
);
