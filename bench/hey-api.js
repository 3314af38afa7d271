import { createClient } from "@hey-api/openapi-ts";

const [input, output] = process.argv.slice(2);
await createClient({ input, output, plugins: ["zod"], logs: { level: "silent", file: false } });
