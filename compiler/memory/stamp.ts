import type { Stats } from "node:fs";

/** In milliseconds, the tick of a file system's clock: of one that keeps fractions of a second, and of FAT. */
const ticks = { fine: 50, coarse: 2000 } as const;

/**
 * Differs whenever a file's content does, and costs less than reading it. A file that changed within the last tick
 * could change again unseen, so its stamp equals no other.
 */
export function stampOf({ size, ino, mtimeMs, ctimeMs }: Stats): unknown {
  const tick = mtimeMs % 1000 === 0 ? ticks.coarse : ticks.fine;
  return Date.now() - ctimeMs > tick ? [size, ino, mtimeMs, ctimeMs] : Symbol("unsettled");
}
