/** What a rule writes to the console is nothing that a client is told, but working it out may throw. */
import { discard } from "../core/choices.js";
import { certain, nullValue } from "../core/values.js";
import { textOf } from "../meaning/text.js";
import { computed, type Meaning, type Row } from "./rows.js";

const write: Meaning = (frame, value?) => {
  if (value) discard(certain("string", textOf(value, frame)), frame);
  return nullValue;
};

export const logging: Row[] = computed({
  "static Console.WriteLine([T])": write,
  "static Console.Write(T)": write,
});
