import type { Reply } from '../../nextcloud/fetchReply'
import { isRecord, toCount } from '../../nextcloud/values'
import { replyError } from '../../nextcloud/replyError'
import { unwrapOcs } from '../../nextcloud/ocs'

/** The records of a list reply, and what it says about the whole collection: `null` where it is silent. */
export interface ListReply {
	response: Response
	records: unknown[]
	total: number | null
	pages: number | null
	limit: number | null
	facets: Record<string, unknown> | null
}

export function readList(reply: Reply, parse: (body: unknown) => unknown = unwrapOcs): ListReply {
	if (reply.format !== 'json') {
		throw replyError(reply)
	}
	const parsed = parse(reply.body)
	const records = isRecord(parsed) ? parsed.results : parsed
	if (!Array.isArray(records) || !records.every(isRecord)) {
		throw replyError(reply)
	}
	const envelopes = [parsed, unwrapOcs(reply.body)].filter(isRecord)
	const { total, pages, limit } = envelopes[0] ?? {}
	const facets = envelopes.map((envelope) => envelope.facets).find(isRecord) ?? null
	return { response: reply.response, records, total: toCount(total), pages: toCount(pages), limit: toCount(limit), facets }
}
