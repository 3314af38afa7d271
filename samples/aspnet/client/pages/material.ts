// Angular's packages come half compiled. Without the Angular CLI, they are finished in the browser.
import "@angular/compiler";
import { Component } from "@angular/core";
import { bootstrapApplication } from "@angular/platform-browser";
import { OrderFormComponent } from "../material/order-form.component.js";
import { loadOrder } from "./load-order.js";

const order = await loadOrder();

@Component({
  selector: "app-root",
  imports: [OrderFormComponent],
  template: `<app-order-form [record]="order" />`,
})
class App {
  protected readonly order = order;
}

bootstrapApplication(App);
