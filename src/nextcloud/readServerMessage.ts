import type { Reply } from './fetchReply'
import { isRecord, isText } from './values'
import { readOcsFailure, unwrapOcs } from './ocs'

/** Longer plain text is a dump or a trace, not a message. */
const MAX_TEXT_CHARACTERS = 300

/** The server's own words for a failure, where the reply has any. */
export function readServerMessage({ format, body }: Reply): string | undefined {
	if (format !== 'json') {
		return format === 'text' && String(body).length <= MAX_TEXT_CHARACTERS ? String(body) : undefined
	}
	const data = unwrapOcs(body)
	const meta = readOcsFailure(body)
	return [...(isRecord(data) ? [data.error, data.message] : [data]), meta]
		.map((candidate) => isRecord(candidate) ? candidate.message : candidate)
		.find(isText)
}
