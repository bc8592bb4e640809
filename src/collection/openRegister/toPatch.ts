import type { Row } from '../../records/types'
import { getLanguage } from '@nextcloud/l10n'
import { requestJson } from '../../nextcloud/requestJson'
import { isRecord } from '../../nextcloud/values'
import { expectVersion, withoutMetadata, withTimesInUtc } from './dialect'

/** The language of the text that the user saw: the one that has that text, and of several the user's own. */
function findLanguage(translations: Record<string, unknown>, shown: unknown): string {
	const own = getLanguage().split('-')[0]
	const alike = Object.keys(translations).filter((language) => translations[language] === shown)
	return alike.find((language) => language.split('-')[0] === own) ?? alike[0] ?? own
}

/** A translatable field is read in one language, and a bare text would replace all of them. */
async function keepOtherLanguages(url: string, changes: Row, before: Row): Promise<Row> {
	const texts = Object.keys(changes).filter((key) => typeof (before[key] ?? changes[key]) === 'string')
	if (texts.length === 0) {
		return changes
	}
	const stored = await requestJson<Row>(url, { params: { _translations: 'all' } })
	const translated = texts.filter((key) => isRecord(stored?.[key]) && Object.values(stored[key]).every((text) => typeof text === 'string'))
	const merged = translated.map((key) => [key, { ...stored[key], [findLanguage(stored[key], before[key])]: changes[key] ?? '' }])
	return { ...changes, ...Object.fromEntries(merged) }
}

/**
 * The body of a PATCH to the object at `url`. A PUT of the object as it was read would erase its other languages
 * and the fields that this user may not read, and is refused where it has a file.
 */
export async function toPatch(url: string, changes: Row, before: Row): Promise<Row> {
	const fields = withTimesInUtc(withoutMetadata(changes))
	return { ...await keepOtherLanguages(url, fields, before), ...expectVersion(before) }
}
