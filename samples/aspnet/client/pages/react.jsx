import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { OrderForm } from "../forms/OrderForm.tsx";
import { loadOrder } from "./load-order.ts";

const order = await loadOrder();

createRoot(document.getElementById("root")).render(
  <StrictMode>
    <OrderForm record={order} />
  </StrictMode>,
);
