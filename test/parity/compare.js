import { compareAnswers, describeDifference } from "../../dist/compiler/verify/compare.js";

export { describeError as describe } from "../../dist/compiler/verify/answer.js";

/**
 * How our result for a body differs from the server's answer, as short phrases; none if it does not.
 * `mayMiss` says whether an error at a path could come from a rule that is declared to stay on the server.
 */
export function differences(answer, result, mayMiss = () => false) {
  if (result.valid !== (result.errors.length === 0)) return ["`valid` contradicts `errors`"];
  const allowances = { mayMiss: (error) => mayMiss(error?.path), mayBeHidden: () => true };
  return compareAnswers(answer, result.errors, allowances).map(describeDifference);
}
