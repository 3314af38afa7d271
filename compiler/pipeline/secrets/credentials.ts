/** Tells what looks like a credential. It is only the ground for a warning, and never changes the output. */

/** The forms in which well-known services issue their keys, and those that hold a password. */
const credentialForms: readonly RegExp[] = [
  /-----BEGIN [A-Z ]*PRIVATE KEY/,
  /\beyJ[\w-]{8,}\.[\w-]{8,}\./,
  /\b(?:AKIA|ASIA)[A-Z0-9]{16}\b/,
  /\b(?:[sr]k_(?:live|test)_|whsec_|gh[pousr]_|github_pat_|glpat-|xox[abprs]-|AIza|SG\.|sk-|npm_)[\w.-]{16,}/,
  /\b[a-z][a-z0-9+.-]{1,20}:\/\/[^\s/:@]*:[^\s/@]+@/i,
  /(?:^|[;?&])\s*(?:password|pwd|accountkey|sharedaccesskey|client_?secret|api_?key|access_?token)=[^;&\s{]+/i,
  /^Bearer [\w.~+/-]{16,}/,
];

const secretWords =
  /^(?:password|passwd|pwd|pass|passphrase|passcode|secret|token|credential|apikey|pin|salt|pepper|connectionstring|dsn)s?$/;
const kindsOfKey =
  /^(?:api|access|secret|private|signing|sign|encryption|crypto|master|license|licence|auth|hmac|jwt|aes|shared|account|client|app|admin|hook|webhook|subscription)$/;
/** A name that has one of these tells of a credential, and holds none. */
const aboutWords =
  /^(?:pattern|regex|regexp|rule|message|msg|error|label|text|title|hint|prompt|description|format|name|field|header|type|kind|scheme|length|min|max|chars|characters|symbols|required|invalid|mismatch|short|long|weak|expired|policy|url|path|route|public|claim|purpose|provider|mode|list|whitelist|blacklist)s?$/;

/** What gives it away, as the warning says it. */
export function signOfCredential(name: string, strings: readonly string[]): "its name" | "the value" | undefined {
  if (strings.some(looksIssued)) return "the value";
  return isNameOfSecret(name) && strings.some((text) => maySpellSecret(text, name)) ? "its name" : undefined;
}

function looksIssued(text: string): boolean {
  return credentialForms.some((form) => form.test(text)) || looksRandom(text);
}

/** A long run of letters and digits that keep changing places. An alphabet, a GUID and a name do not count. */
function looksRandom(text: string): boolean {
  if (!/^[\w+/-]{24,}={0,2}$/.test(text) || /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)) return false;
  const changes = text.match(/[a-z]\d|\d[a-z]/gi)?.length ?? 0;
  return changes >= text.length / 8 && new Set(text).size >= 10;
}

function wordsOf(name: string): string[] {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
}

function isNameOfSecret(name: string): boolean {
  const [own = "", holder = ""] = name.split(".").reverse();
  const words = wordsOf(own);
  const holderWords = wordsOf(holder);
  if (words.some((word) => aboutWords.test(word))) return false;
  if (
    /^(?:messages|errors|labels|texts|patterns|regexes|fields|names|codes|types?|kinds?|policies)$/.test(
      holderWords.at(-1) ?? "",
    )
  )
    return false;
  const isKey = (word: string, index: number): boolean =>
    /^keys?$/.test(word) && kindsOfKey.test(words[index - 1] ?? "");
  if (words.some((word, index) => secretWords.test(word) || isKey(word, index))) return true;
  return (
    words.join("").includes("connectionstring") || /^(?:secrets|credentials|passwords)$/.test(holderWords.at(-1) ?? "")
  );
}

/** A sentence is a message, a pattern is a rule, and a string that repeats its name is a label or a key. */
function maySpellSecret(text: string, name: string): boolean {
  const isSentence = /^\S+(?: \S+){2,}[.!?]$|^\p{Lu}\S*(?: \S+){2,}$/u.test(text) && !text.includes("=");
  const isPattern = /^\^|\(\?[=:!]|\[[^\]]+-[^\]]+\]|\\[dws]/.test(text);
  const repeatsName =
    wordsOf(text).join("") === wordsOf(name.slice(name.lastIndexOf(".") + 1)).join("") && !/\d/.test(text);
  return text.trim().length >= 3 && !isSentence && !isPattern && !repeatsName;
}
