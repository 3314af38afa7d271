const base = { name: { min: 2, max: 2 << 1 } } as const;

export default Object.freeze({ ...base, tags: Math.max(1, 2) });

export enum Role {
  Reader = 1,
  Writer = Reader * 2,
  Owner,
}
