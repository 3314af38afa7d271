// Server and client must share a time zone, and a recording must mean the same on every machine.
process.env.TZ = "UTC";

const RealDate = Date;
let frozenAt;

// One stand-in serves every freeze, since class-transformer compares the `Date` that a DTO saw with the global one.
const FrozenDate = new Proxy(RealDate, {
  construct: (target, args, newTarget) => Reflect.construct(target, args.length > 0 ? args : [now()], newTarget),
  get: (target, key) => (key === "now" ? now : target[key]),
});

function now() {
  return frozenAt ?? RealDate.now();
}

/** Holds `Date` at a time in milliseconds, until the function that it returns is called. */
export function freezeClock(time) {
  const before = { Date, frozenAt };
  frozenAt = time;
  globalThis.Date = FrozenDate;
  return () => {
    frozenAt = before.frozenAt;
    globalThis.Date = before.Date;
  };
}
