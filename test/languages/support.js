import { generate } from "../../compiler/index.js";
import { folderWith } from "../support/generate.js";

export const order = `
using System.ComponentModel.DataAnnotations;
namespace Shop;
public enum Speed { [Display(Name = "Slow")] Slow, Fast }
public class Order {
  [Display(Name = "Customer", Prompt = "Your name"), Required] public string? Customer { get; set; }
  [Range(0.5, 9.5)] public double? Weight { get; set; }
  public Speed? Speed { get; set; }
}`;

export const german = {
  Customer: "Kunde",
  "Your name": "Ihr Name",
  Weight: "Gewicht",
  Slow: "Langsam",
  "The {0} field is required.": "{0} fehlt.",
  "The field {0} must be a number.": "{0} muss eine Zahl sein.",
  "The field {0} must be between {1} and {2}.": "Bis {2} und ab {1}: {0}",
};

/** The options for a run on `order`, or on other files. */
export function project(config, files = { "Order.cs": order }) {
  return { cwd: folderWith(files), ...config };
}

export function resx(texts) {
  const entries = Object.entries(texts).map(([key, text]) => `<data name="${key}"><value>${text}</value></data>`);
  return `<root>${entries.join("")}</root>`;
}

export function messagesOf({ errors }) {
  return errors.map(({ message }) => message);
}

export async function diagnosticsOf(options) {
  return (await generate(options)).diagnostics.map(({ code, message }) => `${code}: ${message}`);
}
