import type { Channel } from "./terminal.js";

const quietMilliseconds = 1000;
const refreshMilliseconds = 100;

/** Shows how far reading has come, once the run has proved to be a long one. */
export function progressOn(channel: Channel, now: () => number = Date.now): (done: number, total: number) => void {
  let next = now() + quietMilliseconds;
  return (done, total) => {
    if (now() < next) return;
    next = now() + refreshMilliseconds;
    channel.status(`Reading ${done} of ${total} files…`);
  };
}
