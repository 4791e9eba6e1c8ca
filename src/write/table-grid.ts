export * from "../document/table-grid.ts";
