import type { RecordSchema, SchemaProperty } from '../../records/schema'
import type { Row } from '../../records/types'
import { t } from '../../l10n/library'
import { ApiError } from '../../nextcloud/ApiError'
import { keyToWords, readProperties } from '../../records/schema'
import { isTidiedForm } from './isTidiedForm'

/** The server has carried out a save, but not as it was meant. */
export class UnstoredError extends ApiError {

	/** The record as the server has it now. */
	readonly stored: Row
	/** Whether a record that was meant to be new turned out to be an existing one. */
	readonly wasExisting: boolean

	constructor(message: string, stored: Row, { keys = [] as readonly string[], wasExisting = false }) {
		super(message, { details: stored, fields: Object.fromEntries(keys.map((key) => [key, t('The server did not store this value.')])) })
		this.stored = stored
		this.wasExisting = wasExisting
	}

}

/** The titles of some fields, for a sentence. */
export function nameFields(keys: readonly string[], schema?: RecordSchema | null): string {
	const properties = readProperties(schema)
	return keys.map((key) => properties.find((property) => property.key === key)?.label ?? keyToWords(key)).join(', ')
}

function isEnteredAndShown({ isInForm, isReadOnly, isSecret, keywords }: SchemaProperty): boolean {
	return isInForm && !isReadOnly && !isSecret && !keywords.writeOnly
}

/** The keys for which a reply shows another value than was sent. A missing key shows nothing, and neither does a masked password. */
export function findUnstored(sent: Row, stored: Row, schema?: RecordSchema | null): string[] {
	const differing = Object.keys(sent).filter((key) => Object.hasOwn(stored, key) && !isTidiedForm(sent[key], stored[key]))
	if (differing.length === 0) {
		return differing
	}
	const properties = readProperties(schema)
	const entered = properties.filter(isEnteredAndShown)
	return properties.length === 0 ? differing : differing.filter((key) => entered.some((property) => property.key === key))
}
