export const paths = {
  document: "word/document.xml",
  footnotes: "word/footnotes.xml",
};
