import type { Reply } from '../nextcloud/fetchReply'
import type { CrudState } from './types'
import { isRecord } from '../nextcloud/values'
import { replyError } from '../nextcloud/replyError'
import { unwrapOcs } from '../nextcloud/ocs'

function toCount(value: unknown): number | null {
	// PHP hands a database's counts on as text.
	return (typeof value === 'number' || typeof value === 'string') && /^\d+$/.test(String(value)) ? Number(value) : null
}

/** The records of a list reply, and what it says about the whole collection. */
export function readList(reply: Reply, parse: (body: unknown) => unknown = unwrapOcs): { records: unknown[], totals: CrudState<unknown>['listTotals'] } {
	if (reply.format !== 'json') {
		throw replyError(reply)
	}
	const parsed = parse(reply.body)
	const records = isRecord(parsed) ? parsed.results : parsed
	if (!Array.isArray(records) || !records.every(isRecord)) {
		throw replyError(reply)
	}
	const { total, pages } = [parsed, unwrapOcs(reply.body)].find(isRecord) ?? {}
	return { records, totals: { total: toCount(total), pages: toCount(pages) } }
}
