/** An argument of `string.Format`. */
export interface Formattable {
  /** Its text in a format such as `N0`, or with `""` its plain text. Undefined if that format is not understood. */
  format(specifier: string): string | undefined;
}

export function plain(text: string): Formattable {
  return { format: () => text };
}

const token = /\{\{|\}\}|\{(\d+) *(?:, *(-?\d+) *)?(?::([^{}]*))?\}|[{}]/g;

/** `string.Format`. Undefined where that throws, or a format is not understood. */
export function formatComposite(template: string, values: readonly Formattable[]): string | undefined {
  let isUnderstood = true;
  const text = template.replace(token, (whole, index?: string, width = "0", specifier = "") => {
    if (whole === "{{" || whole === "}}") return whole.charAt(0);
    const value = index === undefined ? undefined : values[Number(index)]?.format(specifier);
    const padding = Math.min(Math.abs(Number(width)), 1000);
    isUnderstood &&= value !== undefined;
    return (width.startsWith("-") ? value?.padEnd(padding) : value?.padStart(padding)) ?? "";
  });
  return isUnderstood ? text : undefined;
}
