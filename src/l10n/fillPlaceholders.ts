import type { Placeholders } from './catalogue'

/** Fills `{name}` in a text that a prop supplied. Values go in as they are, `$&` and braces included. */
export function fillPlaceholders(text: string, placeholders: Placeholders): string {
	return text.replace(/{(\w+)}/g, (match, name: string) => Object.hasOwn(placeholders, name) ? String(placeholders[name]) : match)
}
