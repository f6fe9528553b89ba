import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { damaged } from '../decoder';

export type { XmlElement };

/** The parser passes over a DTD, so it expands no entities and loads nothing. */
export function parseRoot(bytes: Uint8Array, part: string): XmlElement {
  try {
    const { root } = parseXml(new TextDecoder().decode(bytes), { ignoreUndefinedEntities: true });
    if (root) return root;
  } catch {
    // Reported below, like a document without a root.
  }
  throw damaged(`“${part}” is not valid XML`);
}

export const elementsOf = (parent: XmlElement | undefined): XmlElement[] =>
  parent?.children.filter((child) => child instanceof XmlElement) ?? [];

export const childOf = (parent: XmlElement | undefined, name: string): XmlElement | undefined =>
  elementsOf(parent).find((child) => child.name === name);

export function numberOf(element: XmlElement | undefined, attribute: string, fallback: number): number {
  const text = element?.attributes[attribute]?.trim();
  if (!text) return fallback;
  // Some programs write numbers as their user's language does.
  const value = Number(text.replace(',', '.'));
  if (!Number.isFinite(value) || Math.abs(value) > 2 ** 31)
    throw damaged(`“${text}” is no valid value for “${attribute}”`);
  return value;
}

/** XML has no way to write most control characters or half of a surrogate pair. */
const UNWRITABLE = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function attributesText(attributes: Record<string, string | number | undefined>): string {
  const escape = (text: string): string =>
    text.replace(UNWRITABLE, '\ufffd').replace(/[&<>"\t\n\r]/g, (letter) => `&#${letter.charCodeAt(0)};`);
  return Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escape(String(value))}"`))
    .join('');
}
