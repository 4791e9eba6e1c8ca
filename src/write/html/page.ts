import { type Content, html } from "./escape.ts";

export function htmlPage(title: string, head: Content, body: Content): string {
  return `${
    html`
      <!doctype html>
      <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta name="color-scheme" content="light dark">
        <title>${title}</title>
        <link rel="icon" href="data:,">
        ${head}
      </head>
      ${body}
      </html>`.markup
  }\n`;
}
