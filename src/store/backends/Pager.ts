import type { ListReply } from './readList'
import type { CrudState } from '../types'
import { idOf } from '../recordId'

type Totals = CrudState<unknown>['listTotals']

export interface PageRequest {
	/** The search and the filters, as they are sent. */
	query: string
	page: number
	limit: number
	/** Whether `page` and `limit` are sent. */
	isPaged: boolean
	fetchPage(page: number): Promise<ListReply>
}

export interface Page {
	reply: ListReply
	/** Which page the reply is: not the one asked for, if there is no such page. */
	page: number
	totals: Totals
}

const fingerprintOf = ({ records }: ListReply) => JSON.stringify(records.map((record) => idOf(record) ?? record))

/** The page on which the collection ends, after pages of `size` records. */
function lastPage(reply: ListReply, page: number, size: number): Page {
	return { reply, page, totals: { total: (page - 1) * size + reply.records.length, pages: page } }
}

const onlyPage = (reply: ListReply) => lastPage(reply, 1, 0)
const pageWithNext = (reply: ListReply, page: number): Page => ({ reply, page, totals: { total: null, pages: reply.pages, hasMore: true } })

/** For a reply that has `total` or `pages`. */
function countedPage(reply: ListReply, { page, limit }: PageRequest): Page {
	const { records, total, pages } = reply
	if (total === null) {
		return page < (pages ?? 0) ? pageWithNext(reply, page) : { reply, page, totals: { total, pages } }
	}
	if (records.length > limit && records.length >= total) {
		return onlyPage(reply)
	}
	return { reply, page, totals: { total, pages: pages ?? (reply.limit && reply.limit !== limit ? Math.ceil(total / reply.limit) : null) } }
}

/** Fetches a page and works out what follows it, also where the server does not count its records or ignores paging. */
export class Pager {

	private previous?: { key: string, page: number, size: number, fingerprint: string }
	/** The most records that the server is known to send whichever page is asked for. */
	private unpagedCount = 0

	async load(request: PageRequest): Promise<Page> {
		const reply = await request.fetchPage(request.page)
		if (reply.total !== null || reply.pages !== null) {
			return countedPage(reply, request)
		}
		const key = `${request.limit}${request.query}`
		const previous = this.previous?.key === key ? this.previous : undefined
		// A server may have a page size of its own.
		const size = reply.limit || Math.max(previous?.size ?? request.limit, reply.records.length)
		const isRepeat = reply.records.length > 0 && previous?.fingerprint === fingerprintOf(reply)
		let found: Page
		if (isRepeat && request.page > previous.page) {
			found = lastPage(reply, previous.page, size)
		} else if (isRepeat && request.page < previous.page && request.page > 1) {
			found = await this.startOver(request, size)
		} else {
			found = await this.place(reply, request, size)
		}
		// An only page says nothing about the size of pages.
		this.previous = { key, page: found.page, size: found.totals.pages === 1 ? request.limit : size, fingerprint: fingerprintOf(found.reply) }
		return found
	}

	private async place(reply: ListReply, request: PageRequest, size: number): Promise<Page> {
		const { page, limit, fetchPage } = request
		const count = reply.records.length
		if (count === 0 && page > 1) {
			const before = await fetchPage(page - 1)
			return before.records.length > 0 || page === 2 ? lastPage(before, page - 1, size) : this.startOver(request, size)
		}
		if (count > limit && await this.isEverything(reply, request)) {
			return onlyPage(reply)
		}
		if (count >= size || (page === 1 && count > limit)) {
			return pageWithNext(reply, page)
		}
		return size === limit ? { reply, page, totals: { total: null, pages: null } } : lastPage(reply, page, size)
	}

	/** The page asked for lies an unknown way past the end. */
	private async startOver(request: PageRequest, size: number): Promise<Page> {
		return this.place(await request.fetchPage(1), { ...request, page: 1 }, size)
	}

	/** More records than were asked for are the whole collection, or a page of the server's own size. Only another page can tell. */
	private async isEverything(reply: ListReply, { page, isPaged, fetchPage }: PageRequest): Promise<boolean> {
		if (!isPaged || reply.records.length <= this.unpagedCount) {
			return true
		}
		// In doubt Next stays on offer, so that no record is out of reach.
		const other = await fetchPage(page === 1 ? 2 : 1).catch(() => null)
		if (other && fingerprintOf(other) === fingerprintOf(reply)) {
			this.unpagedCount = reply.records.length
			return true
		}
		return other?.records.length === 0
	}

}
