// A layout prints a table and a figure. The table has the layout's id, and the figure has that id with a suffix.
const SUFFIX = ".figure";

export const figureId = (layoutId: string): string => layoutId + SUFFIX;

/** The id as an author writes it: a layout's for its figure, and any other as it is. */
export const plainId = (id: string): string => (id.endsWith(SUFFIX) ? id.slice(0, -SUFFIX.length) : id);
