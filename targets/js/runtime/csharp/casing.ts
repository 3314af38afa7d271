// .NET maps each character to one character, whatever stands around it. JavaScript makes "SS" of "ß".

function mapped(text: string, change: (character: string) => string): string {
  return text.replace(/[\0-\x7F]+|./gsu, (run) => {
    const changed = change(run);
    return changed.length === run.length ? changed : run;
  });
}

/** Greek vowels with an iota below have a capital of one character, which JavaScript does not give. */
function capital(run: string): string {
  const distance = /[\u1F80-\u1F87\u1F90-\u1F97\u1FA0-\u1FA7]/.test(run) ? 8 : /[\u1FB3\u1FC3\u1FF3]/.test(run) ? 9 : 0;
  return distance > 0 ? String.fromCharCode(run.charCodeAt(0) + distance) : run.toUpperCase();
}

/** In any culture but Turkish and Azerbaijani. */
export function upperCase(text: string): string {
  return mapped(text, capital);
}

export function lowerCase(text: string): string {
  return mapped(text, (run) => (run === "İ" ? "i" : run.toLowerCase()));
}

export function upperInvariant(text: string): string {
  return mapped(text, (run) => (run === "ı" ? run : capital(run)));
}

/** What `OrdinalIgnoreCase` compares. It takes no other letter for one of ASCII's. */
export function foldCase(text: string): string {
  return mapped(text, (run) => (run === "ı" || run === "ſ" ? run : capital(run)));
}

export function lowerInvariant(text: string): string {
  return mapped(text, (run) => run.toLowerCase());
}

export function equalsIgnoringCase(a: string | null, b: string | null): boolean {
  return a === null || b === null ? a === b : foldCase(a) === foldCase(b);
}
