// Angular's packages come half compiled. Without the Angular CLI, they are finished in the browser.
import "@angular/compiler";
import { bootstrapApplication } from "@angular/platform-browser";
import { OrderFormComponent } from "./order-form.component.js";

bootstrapApplication(OrderFormComponent);
