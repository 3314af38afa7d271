// Records .NET's values, and prints where we differ.
import { disagreements, writeRecording } from "../expressions/trial.js";
import { askClient, askServer, prepare, recording } from "./trial.js";

const prepared = prepare();
const server = await askServer(prepared);
writeRecording(recording, prepared, server);
const { problems, answers } = await askClient(prepared);
const found = disagreements(prepared, server, answers).filter(({ client }) => client !== undefined);
console.log([...problems, ...found.map((each) => JSON.stringify(each))].join("\n"));
