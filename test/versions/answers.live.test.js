import { expect, test } from "vitest";
import { askVersion, recordedAnswers } from "./cases.js";
import { versions } from "./server.js";

test.each(versions)(
  "ASP.NET Core %i answers as recorded",
  async (version) => {
    const results = await askVersion(version);
    expect(results.length).toBeGreaterThan(0);
    for (const { testCase, label, answers } of results) {
      expect(answers, `${testCase.name}. Run: node test/versions/record.js`).toEqual(recordedAnswers(testCase)[label]);
    }
  },
  300_000,
);
