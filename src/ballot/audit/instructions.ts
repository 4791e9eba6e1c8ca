const VERB =
  "(?:make|apply|incorporate|implement|change|delete|remove|replace|insert|add|modify|update|revise|correct)";
/** Words that deny an order, or report somebody else's. */
const NO_ORDER = "(?:not|cannot|no|never|asks|asked|requests|wants|proposes|suggests|up to|left to)";
const TO_EDITOR = new RegExp(
  String.raw`(?<!\b${NO_ORDER}\b[^.\n]{0,40})\beditors?\b ?(?:[:,–—-] ?| is to | to | shall | should )? ?(?:please,? )?${VERB}\b(?! no\b| nothing)`,
  "i",
);
const ORDER = new RegExp(
  String.raw`(?:^|[.:\n] ?|\bplease |\b(?:recommendation|proposal) is to )${VERB} (?:the|this|a|an|all|table|figure|line|"")(?!\w)`,
  "im",
);

/** What stands in quotes is somebody else's word. */
const unquoted = (text: string): string => text.replace(/"[^"\n]*"|“[^”\n]*”/g, '""');

export const addressesEditor = (text: string): boolean => TO_EDITOR.test(unquoted(text));

export const ordersEdit = (text: string): boolean => ORDER.test(unquoted(text));

export const isInstruction = (text: string): boolean =>
  /^\W*(?:\w+ editor ?:|instructions? (?:to|for) (?:the )?(?:\w+ )?editor)/i.test(text) || addressesEditor(text);
