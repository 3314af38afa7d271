import { createApp } from "vue";
import OrderForm from "../forms/OrderForm.vue";
import { loadOrder } from "./load-order.ts";

createApp(OrderForm, { record: await loadOrder() }).mount("#root");
