// Unicode's White_Space is .NET's. JavaScript's own lacks U+0085 and adds U+FEFF.
const visible = /\P{White_Space}/u;
const core = /\P{White_Space}(?:.*\P{White_Space})?/su;

export function isNullOrWhiteSpace(value: string | null): boolean {
  if (value === null) return true;
  const first = value.charCodeAt(0);
  return !(first > 0x20 && first < 0x85) && !visible.test(value);
}

export function trimWhiteSpace(value: string): string {
  return core.exec(value)?.[0] ?? "";
}
