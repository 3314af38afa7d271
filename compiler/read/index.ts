import type { Reader } from "./reader.js";

export interface ReaderEntry {
  /** The source files that a folder or a glob brings in. */
  readonly sources?: RegExp;
  /** The files that count only when an input names them: projects, solutions, assemblies. */
  readonly named: RegExp;
  /** For the message about an input that no reader takes. */
  readonly kinds: string;
  /** Parsers are heavy, so a reader is loaded only for input of its kind: `async () => (await import(...)).readX`. */
  readonly load: () => Promise<Reader>;
}

export const readers: readonly ReaderEntry[] = [
  {
    sources: /(?<!\.(?:d|spec|test|e2e-spec))\.(?:[cm]?ts|tsx)$/,
    named: /tsconfig[^\\/]*\.json$|\.(?:[cm]?ts|tsx)$/,
    kinds: ".ts, .mts, .cts, .tsx, tsconfig.json",
    load: async () => (await import("./typescript/index.js")).readTypeScript,
  },
  {
    sources: /\.(?:cs|razor|cshtml)$/i,
    named: /\.(?:csproj|slnx?)$/i,
    kinds: ".cs, .razor, .cshtml, .csproj, .sln, .slnx",
    load: async () => (await import("./csharp/index.js")).readCSharp,
  },
  {
    sources: /\.(?:vb|fs)proj$/i,
    named: /\.(?:dll|exe|slnx?)$/i,
    kinds: ".vbproj, .fsproj, .dll, .exe",
    load: async () => (await import("./built-projects.js")).readBuiltProjects,
  },
];
