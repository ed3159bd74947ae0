const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&apos;",
};
const MAX_CODE_POINT = 0x10ffff;
/** In an attribute, a parser would read a plain tab or line break as a space. */
const NEEDS_ESCAPE = /[&<>"'\t\n\r]/g;
/** https://www.w3.org/TR/xml/#charsets */
const FORBIDDEN_IN_XML = /[^ -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Text for an attribute or an element. Characters that XML cannot hold at all become U+FFFD. */
export function escapeXml(text: string): string {
  return text
    .replace(NEEDS_ESCAPE, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`)
    .replace(FORBIDDEN_IN_XML, "\ufffd");
}

/** What a parser makes of the text between an attribute's quotes. An entity that the document declares stays. */
export function attributeValueOf(text: string): string {
  return text.replace(/\r\n|[\t\n\r]/g, " ").replace(/&#?\w+;/g, (entity) => {
    const code = entity.startsWith("&#") ? Number(`0${entity.slice(2, -1)}`) : Number.NaN;
    if (code <= MAX_CODE_POINT) return String.fromCodePoint(code);
    return Object.keys(ENTITIES).find((character) => ENTITIES[character] === entity) ?? entity;
  });
}
