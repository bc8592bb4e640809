import { isRecord } from './values'
import { unwrapOcs } from './ocs'

function toText(messages: unknown): string {
	return [messages].flat()
		.map((message) => isRecord(message) ? message.message : message)
		.filter((message) => typeof message === 'string')
		.join(' ')
}

/** Reads `errors` or `fields` from a reply: `{ field: message }`, `{ field: [messages] }` or `[{ field, message }]`. */
export function readFieldErrors(body: unknown): Record<string, string> {
	const data = unwrapOcs(body)
	const errors = isRecord(data) ? data.errors ?? data.fields : undefined
	const pairs = Array.isArray(errors)
		? errors.filter(isRecord).map((error) => [error.field ?? error.property, error.message])
		: Object.entries(isRecord(errors) ? errors : {})

	const fields = new Map<string, string>()
	for (const [field, messages] of pairs) {
		const text = toText(messages)
		if (typeof field === 'string' && text) {
			fields.set(field, toText([fields.get(field), text]))
		}
	}
	return Object.fromEntries(fields)
}
