import { defineConfig } from "rulecast";

export default defineConfig({
  inputs: ["sign-up.ts"],
  validationPipe: { whitelist: true, transformOptions: { enableImplicitConversion: true } },
  keepOnServer: ["secret"],
  out: "out/cjs",
  format: "cjs",
});
