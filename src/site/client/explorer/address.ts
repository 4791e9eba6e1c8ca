// The explorer's state in the address and the history, so that a link, a reload and Back all show what they should.
import { readState, type State, stateFragment } from "../../common/explorer-state.ts";

/** Each edit is a step for Back and Undo. The keystrokes in one box, which `typedIn` names, are one step. */
export function writeAddress(state: State, typedIn?: string): void {
  const goesOn = typedIn !== undefined && history.state?.typedIn === typedIn;
  history[goesOn ? "replaceState" : "pushState"](
    { typedIn, isEdit: true },
    "",
    stateFragment(state) || location.pathname,
  );
}

export const canUndo = (): boolean => history.state?.isEdit === true;

/** The state, or what is wrong with the address. `changes` are those that have a switch. */
export function readAddress(changes: readonly string[]): State | string {
  const remedy = "Choose an example, or open the page without what follows the #.";
  try {
    const state = readState(location.hash);
    const unknown = state.switched.find((change) => !changes.includes(change));
    if (unknown === undefined) return { ...state, switched: [...new Set(state.switched)] };
    return `The address switches CID "${unknown}", which changes none of these bits. ${remedy}`;
  } catch {
    return `The address is cut short or damaged. ${remedy}`;
  }
}
