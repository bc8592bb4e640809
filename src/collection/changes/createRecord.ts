import type { RecordSchema, SchemaProperty } from '../../records/schema'
import type { Row } from '../../records/types'
import type { Source } from '../Source'
import { t } from '../../l10n/library'
import { ApiError } from '../../nextcloud/ApiError'
import { asDefinition, flattenSchema } from '../../records/flattenSchema'
import { readProperties } from '../../records/schema'
import { isBlank } from '../../records/values'
import { keyOf } from '../checkCollection'
import { findUnstored, nameFields, UnstoredError } from './checkStored'

interface CreateOptions {
	schema?: RecordSchema | null
	/** The fields that the reply must show as they were sent. Default: all that are filled. */
	enteredKeys?: readonly string[]
}

const FREE_FORMATS = [undefined, 'text', 'textarea', 'markdown', 'html']

/** Whether the schema lets a text be empty. */
function mayBeEmpty({ format, choices, keywords }: SchemaProperty): boolean {
	const hasRule = ['pattern', 'minLength', 'default', '$ref'].some((keyword) => keywords[keyword])
	return FREE_FORMATS.includes(format) && choices.length === 0 && !hasRule
}

/** Nextcloud refuses a request without one of a controller's parameters, and does not say which. */
const isBareRefusal = (error: unknown) => error instanceof ApiError && error.status === 400 && isBlank(error.details)

/** Most controllers take each text as a parameter with no default, so a text that was left empty must still be sent. */
async function send({ collection, sendsEmptyTexts }: Source, record: Row, schema?: RecordSchema | null): Promise<Row | undefined> {
	// Even an empty text would bring a condition of the schema into play.
	const { dependentRequired, dependentSchemas, dependencies } = flattenSchema(schema, schema)
	const triggers = [dependentRequired, dependentSchemas, dependencies].flatMap((rules) => Object.keys(asDefinition(rules)))
	const absent = readProperties(schema).filter(({ key, types, isReadOnly, isConditional }) => {
		const isText = types.includes('string') && !isReadOnly && key !== collection.idKey
		return isText && record[key] === undefined && !isConditional && !triggers.includes(key)
	})
	const withEmpty = (texts: SchemaProperty[]) => ({ ...record, ...Object.fromEntries(texts.map(({ key }) => [key, ''])) })
	const harmless = absent.filter((text) => sendsEmptyTexts && text.isInForm && !text.isNullable && mayBeEmpty(text))
	try {
		return await collection.create!(withEmpty(harmless))
	} catch (error) {
		if (!isBareRefusal(error) || absent.length === harmless.length) {
			throw error
		}
		return collection.create!(withEmpty(absent))
	}
}

/** Stores a new record. It rejects with an `UnstoredError` where the reply shows that something else happened. */
export async function createRecord(source: Source, record: Row, { schema, enteredKeys }: CreateOptions = {}): Promise<Row | undefined> {
	const { collection } = source
	// Taken now, because a list that comes while the request runs may have the new record.
	const wasListed = source.getListed()
	const chosenId = collection.creatorChoosesId ? keyOf(collection, record) : undefined
	if (chosenId !== undefined && wasListed(chosenId)) {
		const message = t('An item with this ID exists already.')
		throw new ApiError(message, { fields: { [collection.idKey]: message } })
	}

	const stored = await send(source, record, schema)
	if (!stored) {
		return undefined
	}
	const filled = (enteredKeys ?? Object.keys(record)).filter((key) => key !== collection.idKey && !isBlank(record[key]))
	const entered = Object.fromEntries(filled.map((key) => [key, record[key]]))
	const keys = findUnstored(entered, stored, schema)
	if (wasListed(keyOf(collection, stored) ?? '')) {
		const fields = nameFields(filled.filter((key) => !keys.includes(key)), schema)
		const message = t(
			'No item was added. The server took this for an existing item, which now has these fields as entered: {fields}.',
			{ fields },
		)
		throw new UnstoredError(message, stored, { keys, wasExisting: true })
	}
	if (keys.length > 0) {
		const message = t('The item was created, but the server did not store these fields: {fields}.', { fields: nameFields(keys, schema) })
		throw new UnstoredError(message, stored, { keys })
	}
	return stored
}
