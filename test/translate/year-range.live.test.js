// The answers depend on the year, so they cannot be recorded.
import { expect, test } from "vitest";
import { generateClient } from "../parity/client.js";
import { withServer } from "../parity/servers/index.js";
import { caseOf } from "./expressions/trial.js";

const source = `using System.ComponentModel.DataAnnotations;

public class UpToThisYearAttribute() : RangeAttribute(1900, DateTime.Now.Year);
public class UpToNextYearAttribute() : RangeAttribute(1, DateTime.UtcNow.Year + 1);
public class FromThisYearAttribute() : RangeAttribute(DateTime.Now.Year, 9999);

public class Car
{
    [UpToThisYear] public int Built { get; set; }
    [UpToNextYear(ErrorMessage = "{0} is after {2}.")] public int? Model { get; set; }
    [FromThisYear] public int? Expires { get; set; }
}
`;

const messagesOf = ({ errors }) => errors.map(({ message }) => message).sort();

test("a Range up to a year answers as the server does, and one from a year stays there", async () => {
  const testCase = caseOf({ "Car.cs": source });
  const { js, diagnostics } = await generateClient(testCase);
  expect(diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining("FromThisYear on Car.Expires stays"),
  ]);
  const year = new Date().getFullYear();
  await withServer(testCase, async ({ models: [model], ask }) => {
    for (const value of [1899, 1900, year, year + 1, year + 2]) {
      const body = { Built: value, Model: value === 1900 ? null : value };
      expect(messagesOf(js.validateCar(body))).toEqual(messagesOf(await ask(model, body)));
    }
  });
  expect(js.validateCar({ Built: year + 2, Model: year + 2 }).errors).toHaveLength(2);
});
