import { translate, translatePlural } from '@nextcloud/l10n'

export const APP_ID = 'context_menu'

/** These strings go into text nodes, so a file's name must not be escaped. */
const UNESCAPED = { escape: false, sanitize: false }

export function t(text: string, values?: Record<string, string | number>): string {
	return translate<string>(APP_ID, text, values, undefined, UNESCAPED)
}

export function n(singular: string, plural: string, count: number): string {
	return translatePlural<string, string>(APP_ID, singular, plural, count, { count }, UNESCAPED)
}
