export const paths = { root: "api", forms: "forms" } as const;
