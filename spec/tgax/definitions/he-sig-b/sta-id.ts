import { constant } from "draftwright";

/** Marks a User field that addresses no STA. */
export const unusedStaId = constant({ id: "unused-sta-id", value: 2046 });

export const isUnused = ({ staId }: { readonly staId?: number }): boolean => staId === unusedStaId.value;
