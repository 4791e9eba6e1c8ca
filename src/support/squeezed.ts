/** On one line, with single spaces and none at the ends. */
export const squeezed = (text: string): string => text.replace(/\s+/g, " ").trim();
