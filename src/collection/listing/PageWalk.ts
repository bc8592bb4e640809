import type { Row } from '../../records/types'
import type { CheckedCollection, ListPage } from '../checkCollection'
import type { ListQuery } from '../types'
import { t } from '../../l10n/library'
import { ApiError } from '../../nextcloud/ApiError'
import { keyOf } from '../checkCollection'
import { patiently } from '../patiently'

/** Fetches a collection's pages one after the other, from the first. */
export class PageWalk {

	/** Each record once, in the server's order. */
	readonly records: Row[] = []
	/** The last reply. */
	reply?: ListPage
	facets: ListPage['facets']
	hasEnded = false
	/** A record came twice or the total changed, so another record may have slipped between two pages. */
	hasShifted = false
	/** The most records that one reply had. */
	largestPage = 0

	private readonly collection: CheckedCollection
	private readonly query: ListQuery
	private readonly keys = new Set<string>()
	private limit: number
	private page = 0
	private offset = 0
	private previousKeys = ''

	constructor(collection: CheckedCollection, query: ListQuery, limit: number) {
		this.collection = collection
		this.query = query
		this.limit = limit
	}

	get requestCount(): number {
		return this.page
	}

	get total(): number | null {
		return this.reply?.total ?? null
	}

	get usesCursor(): boolean {
		return this.reply?.next !== undefined
	}

	/** Fetches the next page. A step that fails or is aborted changes nothing. */
	async step(signal?: AbortSignal): Promise<void> {
		const pageBefore = this.page
		const isPaged = this.collection.serverDoes.includes('page')
		const cursor = this.usesCursor ? { cursor: this.reply?.next } : {}
		const paging = isPaged ? { page: this.page + 1, limit: this.limit, offset: this.offset, ...cursor } : {}
		const reply = await patiently(() => this.collection.list({ ...this.query, ...paging, signal }), signal)
		if (signal?.aborted) {
			throw signal.reason
		}
		if (this.page !== pageBefore) {
			// Another step has brought this page meanwhile.
			return
		}
		if (isPaged) {
			this.addPage(reply)
		} else {
			reply.records.forEach((record) => this.records.push(record))
			this.hasEnded = true
		}
		this.page++
		this.facets ??= reply.facets
		this.reply = reply
	}

	private addPage({ records, total, next }: ListPage): void {
		const keys = records.map((record) => keyOf(this.collection, record))
		const pageKeys = JSON.stringify(keys.map((key, index) => key ?? records[index]))
		if (records.length > 0 && pageKeys === this.previousKeys) {
			throw new ApiError(t('The server sent the same page twice, so the other items cannot be reached.'))
		}
		this.previousKeys = pageKeys
		keys.forEach((key, index) => this.add(key, records[index]))
		this.offset += records.length
		this.largestPage = Math.max(this.largestPage, records.length)
		this.hasShifted ||= this.page > 0 && total !== null && this.total !== null && total !== this.total

		const hasLostCursor = next === null || (this.usesCursor && next === undefined)
		const isEmpty = records.length === 0 && (next === undefined || next === this.reply?.next)
		this.hasEnded = hasLostCursor || isEmpty || (total !== null && this.records.length >= total)
		if (this.page === 0 && records.length > 0 && next === undefined) {
			// A server may cap the size of a page, and still skip by the size that it was asked for.
			this.limit = Math.min(this.limit, records.length)
		}
	}

	private add(key: string | undefined, record: Row): void {
		if (key !== undefined && this.keys.has(key)) {
			this.hasShifted = true
			return
		}
		if (key !== undefined) {
			this.keys.add(key)
		}
		this.records.push(record)
	}

}
