import { holds } from "../../changes/sites.ts";
import { type Place, warningAt } from "../../document/findings.ts";
import { walkSource } from "../../document/walk-source.ts";
import type { Project } from "../../project/model.ts";
import { addTo } from "../../support/collections.ts";
import type { Rule } from "../rule.ts";
import type { TextLine } from "../text/lines.ts";
import { placesIn } from "../text/places.ts";

const MESSAGE = 'A note only informs, so it cannot hold a "shall". Move the requirement into the text.';

/** By file, the notes that hold a list or a table, whose paragraphs do not know that they are in one. */
function longNotes({ clauses }: Project): Map<string, Place[]> {
  const notes = new Map<string, Place[]>();
  for (const { file, blocks } of clauses) {
    walkSource(blocks, (node) => {
      if (node.type === "note" && node.at && node.children.some(({ type }) => type !== "paragraph"))
        addTo(notes, file, node.at);
      return node.type !== "paragraph";
    });
  }
  return notes;
}

export const shallInNote: Rule = {
  id: "shall-in-note",
  check(subject) {
    const notes = longNotes(subject.project);
    const label = subject.project.style.labels.note.toLowerCase();
    // In a cell, and with a colon, a note is plain text.
    const opensAsNote = (text: string): boolean =>
      text.slice(0, label.length).toLowerCase() === label && /^\s?\d*\s?[—–:-]/.test(text.slice(label.length));
    const isNote = ({ role, text, at }: TextLine): boolean =>
      role === "note" || opensAsNote(text) || (notes.get(at.file) ?? []).some((note) => holds(note, at));
    return subject.lines().flatMap((line) => {
      const [shall] = /\bshall\b/i.exec(line.text) ?? [];
      if (!shall || !isNote(line)) return [];
      return warningAt(this.id, MESSAGE, placesIn(subject, line)(shall) ?? line.at);
    });
  },
};
