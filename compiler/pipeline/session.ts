import { type Diagnostic, Diagnostics } from "../diagnostics/index.js";
import { Memory } from "../memory/index.js";
import { SourceFiles } from "../read/source-files.js";
import { isSource } from "./inputs.js";

/** What the runs of one watch share. They take turns, and each gives what a new process would. */
export class Session {
  readonly memory: Memory = new Memory();
  /** Kept objects report here too, so there is one for all runs. */
  readonly #diagnostics = new RememberedDiagnostics(this.memory);
  #sources: SourceFiles | undefined;

  /** For a stage of a run. Those of the stage before are gone. */
  freshDiagnostics(): Diagnostics {
    this.#diagnostics.clear();
    return this.#diagnostics;
  }

  /**
   * Readers can follow edits of source files. After any other change they start afresh, and after an error too,
   * since some errors are reported only by the first work that meets them.
   */
  async reading<Result>(work: (reading: Reading) => Promise<Result>): Promise<Result> {
    const [kept, diagnostics] = [this.#sources, this.freshDiagnostics()];
    this.#sources = undefined;
    this.memory.beginRun();
    const sources = kept?.refresh()?.every(isSource) ? kept : new SourceFiles(this.freshDiagnostics());
    const result = await work({ sources, diagnostics, memory: this.memory.part("reading", sources) });
    if (!diagnostics.hasErrors) this.#sources = sources;
    return result;
  }
}

export interface Reading {
  readonly sources: SourceFiles;
  readonly diagnostics: Diagnostics;
  readonly memory: Memory;
}

/** Reports again what a recalled result reported when it was worked out. */
class RememberedDiagnostics extends Diagnostics {
  constructor(private readonly memory: Memory) {
    super();
  }

  override add(diagnostic: Diagnostic): void {
    this.memory.perform(() => super.add(diagnostic));
  }
}
