const sgr = { bold: [1, 22], dim: [2, 22], red: [31, 39], green: [32, 39], yellow: [33, 39], cyan: [36, 39] } as const;

export type Style = keyof typeof sgr;

export interface Stream {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

/** One of the two output streams. It has colour and a status line only if a person is watching. */
export class Channel {
  readonly #stream: Stream;
  readonly #isLive: boolean;
  readonly #hasColor: boolean;
  #showsStatus = false;

  constructor(stream: Stream, environment: NodeJS.ProcessEnv) {
    this.#stream = stream;
    this.#isLive = stream.isTTY === true && environment["TERM"] !== "dumb";
    this.#hasColor = this.#isLive && !environment["NO_COLOR"];
  }

  paint(style: Style, text: string): string {
    return this.#hasColor ? `\x1b[${sgr[style][0]}m${text}\x1b[${sgr[style][1]}m` : text;
  }

  print(lines: readonly string[]): void {
    this.status("");
    if (lines.length > 0) this.#stream.write(`${lines.join("\n")}\n`);
  }

  /** A line that the next one replaces. */
  status(text: string): void {
    if (this.#isLive && (text !== "" || this.#showsStatus)) this.#stream.write(`\r\x1b[K${text}`);
    this.#showsStatus = text !== "";
  }
}

export interface Terminal {
  readonly out: Channel;
  readonly err: Channel;
  readonly cwd: string;
  /** Aborts when the user asks a long-running command to stop. */
  interruption(): AbortSignal;
}

export function processTerminal(): Terminal {
  const { stdout, stderr, env } = process;
  // A reader such as `head` may close the pipe once it has seen enough.
  stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  // Node queues what a full pipe cannot take, for each stream apart, and under `2>&1` one would cut into the other.
  for (const stream of [stdout, stderr]) (stream as WithHandle)._handle?.setBlocking?.(true);
  return { out: new Channel(stdout, env), err: new Channel(stderr, env), cwd: process.cwd(), interruption };
}

interface WithHandle {
  readonly _handle?: { setBlocking?(isBlocking: boolean): void };
}

function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => controller.abort());
  return controller.signal;
}

/** Text from the user's files must not steer the terminal, or break a line that tools parse. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]|[\u2028\u2029]/gu, (control) => (control === "\n" ? " " : "\uFFFD"));
}

/** `toLocaleString` takes 20 ms to load its locale. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}
