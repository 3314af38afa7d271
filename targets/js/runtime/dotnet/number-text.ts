// Numbers to and from text, as a culture has them. Those that read give NaN for what is no number.

const integerText = /^[\t-\r ]*([+-]?\d+)[\t-\r ]*\0*$/;
const floatText = /^[\t-\r ]*([+-]?(?:\d[\d,]*\.?\d*|\.\d+)(?:e[+-]?\d+)?)[\t-\r ]*\0*$/i;

/** The sign and digits of what `int.Parse` accepts. */
export function integerNumeral(text: string): string | undefined {
  return integerText.exec(text)?.[1];
}

/** What `double.Parse` accepts, respelled without group separators and with a point. */
export function floatNumeral(text: string, point = ".", group = ","): string | undefined {
  // Where groups are parted by a no-break space, a plain one between digits will do.
  const grouped = /\s/.test(group) ? text.replace(/(?<=\d *) /g, group) : text;
  const respell = (unit: string): string => (unit === point ? "." : unit === group ? "," : "?");
  return floatText.exec(grouped.replace(/[^\w\0-\x20+-]/g, respell))?.[1]?.replaceAll(",", "");
}

export function parseInteger(text: string): number {
  return Number(integerNumeral(text));
}

/** An unchecked cast to an integer type of so many bits. */
export function wrapInteger(value: number | bigint, bits: number, isSigned: boolean): number {
  return Number(isSigned ? BigInt.asIntN(bits, BigInt(value)) : BigInt.asUintN(bits, BigInt(value)));
}

export function parseDouble(text: string): number {
  return Number(floatNumeral(text));
}

/** `value` has the fewest digits that tell it from its neighbours; from `limit` on it gets an exponent. */
function shortestText(value: number, limit: number): string {
  if (!Number.isFinite(value)) return String(value).replace("Infinity", "∞");
  if (value === 0) return Object.is(value, -0) ? "-0" : "0";
  if (Math.abs(value) >= 1e-4 && Math.abs(value) < limit) return String(value);
  return value.toExponential().replace(/e(.)(\d+)/, (_, sign, digits) => `E${sign}${digits.padStart(2, "0")}`);
}

export function doubleToText(value: number): string {
  return shortestText(value, 1e17);
}

export function singleToText(value: number): string {
  for (let places = 0; places < 9 && value !== 0 && Number.isFinite(value); places++) {
    const [mantissa = "", power] = Math.abs(value).toExponential(places).split("e");
    const nearest = Number(mantissa.replace(".", ""));
    const scaled = (units: number): number => Math.sign(value) * Number(`${units}e${Number(power) - places}`);
    // A tie goes to the even digit. Above a power of two there is more room, so the farther neighbour may do.
    const first = nearest % 2 === 1 && scaled(nearest - 0.5) === value ? nearest - 1 : nearest;
    const found = [first, first + 1].map(scaled).find((candidate) => Math.fround(candidate) === value);
    if (found !== undefined) return shortestText(found, 1e9);
  }
  return doubleToText(value);
}
