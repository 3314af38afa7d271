import type { Order } from "../generated/js/index.js";

/** The order that `?id=` names. Without one, the page is for a new order. */
export async function loadOrder(): Promise<Order | undefined> {
  const id = new URLSearchParams(location.search).get("id");
  if (id === null) return undefined;
  const response = await fetch(`/api/orders/${Number(id)}`);
  if (response.ok) return response.json();
  document.querySelector("main")?.append("There is no such order.");
  throw new Error(`The server answered with status ${response.status}.`);
}
