import { isRecord, isText } from './values'
import { unwrapOcs } from './ocs'

/** One thing that the server objects to. `field` is `''` where that is the record as a whole. */
interface Objection {
	field: string
	text: string
}

/** Validators name a field by its JSON pointer: `/address/city` is `address.city`, and `/` is the record. */
function toField(name: unknown): string {
	if (typeof name !== 'string') {
		return ''
	}
	return name.startsWith('/') ? name.slice(1).replace(/\//g, '.').replace(/~1/g, '/').replace(/~0/g, '~') : name
}

/** Reads a text, a list, or a map by field. What names no field of its own belongs to `field`. */
function readObjections(errors: unknown, field = ''): Objection[] {
	if (isRecord(errors)) {
		return Object.entries(errors).flatMap(([name, messages]) => readObjections([messages].flat(), toField(name) || field))
	}
	return [errors].flat().flatMap((error) => {
		if (!isRecord(error)) {
			return isText(error) ? [{ field, text: error }] : []
		}
		const own = field || toField(error.field ?? error.property)
		// An entry's `message` only sums up its `errors`.
		const nested = readObjections(error.errors, own)
		return nested.length > 0 || !isText(error.message) ? nested : [{ field: own, text: error.message }]
	})
}

function objectionsOf(body: unknown): Objection[] {
	const data = unwrapOcs(body)
	if (!isRecord(data)) {
		return []
	}
	// A list of strings under `fields` holds names, not messages.
	return readObjections(data.errors ?? (Array.isArray(data.fields) ? data.fields.filter(isRecord) : data.fields))
}

/** The message for each field in a reply's `errors` or `fields`. */
export function readFieldErrors(body: unknown): Record<string, string> {
	const fields = new Map<string, string>()
	for (const { field, text } of objectionsOf(body)) {
		if (field) {
			fields.set(field, fields.has(field) ? `${fields.get(field)} ${text}` : text)
		}
	}
	return Object.fromEntries(fields)
}

/** The messages in a reply's `errors` that belong to no field. */
export function readRecordErrors(body: unknown): string[] {
	return objectionsOf(body).filter(({ field }) => !field).map(({ text }) => text)
}
