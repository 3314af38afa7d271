import { describe, expect, test } from "vitest";
import { folderWith, generateAndLoad } from "../support/generate.js";
import { csharp } from "../support/models.js";

const servers = {
  "C#": {
    "Tree.cs": csharp(`public class Tree {
      [MaxLength(3)] public string? Name { get; set; }
      public Tree? Next { get; set; }
      public Tree[]? Children { get; set; }
      public int[]? Numbers { get; set; }
    }`),
  },
  TypeScript: {
    "tree.ts": `import * as v from "class-validator";
    import { Type } from "class-transformer";
    export class Tree {
      @v.IsOptional() @v.MaxLength(3) name?: string;
      @v.ValidateNested() @Type(() => Tree) next?: Tree;
      @v.ValidateNested() @Type(() => Tree) children?: Tree[];
      @v.IsOptional() @v.IsInt({ each: true }) @v.ArrayUnique() numbers?: number[];
    }`,
  },
};

const million = 1_000_000;
const nested = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, {});
const unchecked = { valid: false, errors: [{ path: "", rule: "error", message: "The value cannot be checked." }] };

describe.each(Object.entries(servers))("a validator from %s", async (_, files) => {
  const { validateTree, treeSchema } = (await generateAndLoad({ cwd: folderWith(files) })).js;

  test("refuses a cyclic object, which cannot be sent", () => {
    const tree = { children: [] };
    tree.children.push(tree, tree);
    tree.next = tree;
    expect(validateTree(tree)).toEqual(unchecked);
    expect(treeSchema["~standard"].validate(tree).issues).toHaveLength(1);
  });

  test("refuses a very deep body, and takes a deep one", () => {
    expect(validateTree(nested(100_000, (next) => ({ next })))).toEqual(unchecked);
    expect(validateTree({ other: nested(100_000, (item) => [item]) })).toEqual(unchecked);
    expect(validateTree(nested(20, (next) => ({ next }))).valid).toBe(true);
  });

  test("takes a million valid items", () => {
    const numbers = Array.from({ length: million }, (_, index) => index);
    expect(validateTree({ numbers, children: Array(million).fill({ name: "a" }) })).toEqual({
      valid: true,
      errors: [],
    });
  });

  test("reports each of a million invalid items", () => {
    const { errors } = validateTree({ children: Array(million).fill({ name: "long" }) });
    expect([errors.length, errors.at(-1).path]).toEqual([million, "children[999999].name"]);
  });

  test("refuses a million items of the wrong type on their field", () => {
    expect(validateTree({ numbers: Array(million).fill("a") }).errors[0].path).toMatch(/^numbers/);
  });
});
