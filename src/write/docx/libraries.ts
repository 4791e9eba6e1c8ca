// As CommonJS they also load in a third of the time.
import { lazyLibrary } from "../../support/lazy.ts";

export const loadDocx = lazyLibrary<typeof import("docx")>("docx");
export const loadDocxMath = lazyLibrary<typeof import("docx/math")>("docx/math");
export const loadFflate = lazyLibrary<typeof import("fflate")>("fflate");
export const loadResvg = lazyLibrary<typeof import("@resvg/resvg-js")>("@resvg/resvg-js");
export const loadSaxes = lazyLibrary<typeof import("saxes")>("saxes");
