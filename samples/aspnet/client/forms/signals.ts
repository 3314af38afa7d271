// Angular's packages come half compiled. Without the Angular CLI, they are finished in the browser.
import "@angular/compiler";
import { bootstrapApplication } from "@angular/platform-browser";
import { SignalOrder } from "./signal-order.js";

bootstrapApplication(SignalOrder);
