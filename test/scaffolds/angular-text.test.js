// Angular's own parser says what it makes of the safe forms.
import { Interpolation, parseTemplate } from "@angular/compiler";
import fc from "fast-check";
import { expect, test } from "vitest";
import { angularText, bindingLiteral } from "../../compiler/emit/markup.js";
import { awkwardPieces, seeded } from "../support/awkward-text.js";

const pieces = [...awkwardPieces, "@", "@if (a) {", "}}", "&amp;", "&#123;", "{a, plural, =0 {b}}", "|"];
const texts = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 8 }).map((all) => all.join(""));

function parsed(markup) {
  const { nodes, errors } = parseTemplate(markup, "", { preserveWhitespaces: true, preserveLineEndings: true });
  expect(errors).toBeNull();
  return nodes[0];
}

/** The text of a node that is plain, or that interpolates one literal. */
function textOf({ value }) {
  if (!(value.ast instanceof Interpolation)) return value;
  expect(value.ast.strings).toEqual(["", ""]);
  return value.ast.expressions[0].value;
}

test("text stays text, in content and in an attribute", () => {
  fc.assert(
    fc.property(texts, (text) => {
      const { children, attributes, inputs } = parsed(`<p title="${angularText(text)}">${angularText(text)}</p>`);
      expect([...attributes, ...inputs, ...children].map(textOf)).toEqual([text, text]);
    }),
    seeded,
  );
});

test("a literal in a binding has its value, for Angular and for JavaScript", () => {
  fc.assert(
    fc.property(texts, (text) => {
      expect(parsed(`<p [title]="${bindingLiteral(text)}"></p>`).inputs[0].value.ast.value).toBe(text);
      expect(new Function(`return ${bindingLiteral(text)}`)()).toBe(text);
    }),
    seeded,
  );
});
