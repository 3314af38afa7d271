import fc from "fast-check";

/** Text that would end a literal, a comment, a script element or a template, if it were taken as code. */
export const awkwardPieces = [
  ...['"', "'", "`", "\\", "${", "$", "{", "}", "*/", "/*", "//", "/", "\n", "\r", "\r\n", "\u2028", "\u2029"],
  ...["</script>", "<!--", "<script", "{{name}}", "{{{", "\0", "\u202e", "\ud83d", "😀", "é", "a", " ", "$&"],
];

export const awkwardText = fc.array(fc.constantFrom(...awkwardPieces), { maxLength: 8 }).map((all) => all.join(""));

export const seeded = { seed: 20261220, numRuns: 500 };
