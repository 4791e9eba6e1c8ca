import { identifier, length } from "draftwright";

export const header = (id: number) => ({ id: identifier(8, id, { name: "Element ID" }), length: length(8) });

export const extendedHeader = (extension: number) => ({
  ...header(255),
  idExtension: identifier(8, extension, { name: "Element ID Extension" }),
});
