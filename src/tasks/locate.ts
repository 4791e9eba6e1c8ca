import { type Located, locateLine } from "../ballot/locate/locate.ts";
import { openProject } from "../project/load.ts";
import type { Progress } from "../support/progress.ts";

export interface LocateOptions {
  /** The project folder. */
  readonly project: string;
  readonly draft: string;
  readonly page: number;
  readonly line?: number | undefined;
  readonly progress?: Progress;
}

/** Today's source line for a page and line of a released draft's PDF. */
export function locate({ project, draft, page, line, progress }: LocateOptions): Located {
  return locateLine(openProject(project, { progress }), draft, page, line);
}
