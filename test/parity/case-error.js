/** Something that the author of a case can mend, so it is shown without a stack. */
export class CaseError extends Error {}
