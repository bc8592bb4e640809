import type { Row } from '../../records/types'
import type { CheckedCollection, ListPage } from '../checkCollection'
import type { ListQuery } from '../types'
import { patiently } from '../patiently'
import { LARGE_PAGE } from './listEveryRecord'
import { PageWalk } from './PageWalk'

/** One page as the user sees it. */
export interface FoundPage {
	records: readonly Row[]
	/** Absent while more records follow and the server does not count them. */
	total?: number
	facets?: ListPage['facets']
}

/** Gives pages of the size that the user chose, whatever the server's own size and whether or not it needs a cursor. */
export class ServerPages {

	private readonly collection: CheckedCollection
	private walk?: { key: string, pages: PageWalk }
	/** The largest page that the server has given with a total and without a cursor. A page up to that size can be asked for directly. */
	private directSize = 0

	constructor(collection: CheckedCollection) {
		this.collection = collection
	}

	forget(): void {
		this.walk = undefined
	}

	async find(query: ListQuery, page: number, limit: number, signal?: AbortSignal): Promise<FoundPage> {
		const key = JSON.stringify(query)
		const end = page * limit
		// The first page is always fetched anew, and so is a page that can be asked for directly.
		if (this.walk?.key !== key || page === 1) {
			this.walk = { key, pages: new PageWalk(this.collection, query, Math.max(limit, Math.min(end, LARGE_PAGE))) }
		}
		const walk = this.walk.pages
		if (page > 1 && limit <= this.directSize) {
			return this.findDirectly(query, page, limit, signal)
		}
		while (!walk.hasEnded && walk.records.length < end) {
			await walk.step(signal)
			if (walk.total !== null && !walk.usesCursor) {
				this.directSize = Math.max(this.directSize, walk.largestPage)
			}
			if (page > 1 && limit <= this.directSize && !walk.hasEnded && walk.records.length < end) {
				return this.findDirectly(query, page, limit, signal)
			}
		}
		const total = walk.hasEnded ? walk.records.length : walk.total ?? undefined
		return { records: walk.records.slice(end - limit, end), total, facets: walk.facets }
	}

	private async findDirectly(query: ListQuery, page: number, limit: number, signal?: AbortSignal): Promise<FoundPage> {
		const offset = (page - 1) * limit
		const { records, total, facets } = await patiently(() => this.collection.list({ ...query, page, limit, offset, signal }), signal)
		// A total that counts records which the server then withholds ends at an empty page.
		return { records: records.slice(0, limit), total: records.length > 0 ? total ?? undefined : Math.min(total ?? offset, offset), facets }
	}

}
