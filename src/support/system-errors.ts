/** Whether the operating system refused a call, which is no fault of the tool. */
export const isSystemError = (thrown: unknown): thrown is Error => thrown instanceof Error && "syscall" in thrown;

export function hasErrorCode(thrown: unknown, codes: readonly string[]): boolean {
  // Not `instanceof Error`, which fails for an error from another `vm` context.
  return (
    typeof thrown === "object" && thrown !== null && "code" in thrown && codes.some((code) => code === thrown.code)
  );
}
