import type { Reply } from './fetchReply'
import { isRecord, isText } from './values'
import { readOcsFailure, unwrapOcs } from './ocs'
import { readRecordErrors } from './readFieldErrors'

/** Longer plain text is a dump or a trace, not a message. */
const MAX_TEXT_CHARACTERS = 300

/** Such as `DELETION_BLOCKED` or `version-conflict`. */
const CODE = /^[\w.-]*\w$/

/** One text from several, without those that an earlier one already holds. */
export function joinSentences(texts: readonly string[]): string {
	return texts.reduce((joined, text) => {
		if (joined.includes(text)) {
			return joined
		}
		return joined ? `${joined}${/[.!?:…。؟]\s*$/.test(joined) ? '' : '.'} ${text}` : text
	}, '')
}

const textsOf = (candidates: unknown[]) => candidates.map((candidate) => isRecord(candidate) ? candidate.message : candidate).filter(isText)

/** The server's own words for a failure, where the reply has any. A code is shown only for want of a sentence. */
export function readServerMessage({ format, body }: Reply): string | undefined {
	if (format !== 'json') {
		return format === 'text' && String(body).length <= MAX_TEXT_CHARACTERS ? String(body) : undefined
	}
	const data = unwrapOcs(body)
	const [error] = textsOf([isRecord(data) ? data.error : data])
	const rest = [...textsOf([isRecord(data) && data.message]), ...readRecordErrors(body)]
	const texts = error === undefined || (CODE.test(error) && rest.length > 0) ? rest : [error, ...rest]
	return joinSentences(texts) || textsOf([readOcsFailure(body)])[0]
}
