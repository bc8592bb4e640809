import { getLanguage, register, translate, translatePlural } from '@nextcloud/l10n'

const NAMESPACE = 'context_menu'

/** These strings go into text nodes, where `R&D` must not become `R&amp;D`. */
const AS_TEXT = { escape: false, sanitize: false }

export type Placeholders = Record<string, string | number>

/** One part of `l10n/*.json`, as `npm run l10n` packs it: each language lists its strings in the order of `keys`. */
export interface Strings {
	keys: string[]
	languages: Record<string, (string | string[])[]>
}

/** Translates from one set of strings, which it registers with Nextcloud when they are first needed. */
export function createCatalogue({ keys, languages }: Strings) {
	let registeredLanguage: string | undefined
	let isTranslated = false

	function registerStrings(): void {
		registeredLanguage = getLanguage()
		const code = registeredLanguage.toLowerCase().replaceAll('_', '-')
		const strings = languages[code] ?? languages[code.split('-')[0]]
		// English is in the source. It is only registered to undo another language,
		// so that an app can bring a language that is missing here.
		if (strings || isTranslated) {
			register(NAMESPACE, Object.fromEntries(keys.map((key, index) => [key, strings?.[index] ?? key])))
		}
		isTranslated = Boolean(strings)
	}

	function ensureRegistered(): void {
		if (registeredLanguage !== getLanguage()) {
			registerStrings()
		}
	}

	return {
		register: registerStrings,
		t(text: string, placeholders?: Placeholders): string {
			ensureRegistered()
			return translate<string>(NAMESPACE, text, placeholders, undefined, AS_TEXT)
		},
		/** `{count}` is filled with the count, unless `placeholders` has its own. */
		n(singular: string, plural: string, count: number, placeholders?: Placeholders): string {
			ensureRegistered()
			return translatePlural<string, string>(NAMESPACE, singular, plural, count, { count, ...placeholders }, AS_TEXT)
		},
	}
}

/** Fills `{name}` in a text that a prop supplied. Values go in as they are, `$&` and braces included. */
export function fillPlaceholders(text: string, placeholders: Placeholders): string {
	return text.replace(/{(\w+)}/g, (match, name: string) => Object.hasOwn(placeholders, name) ? String(placeholders[name]) : match)
}
