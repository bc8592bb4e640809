import type { Row } from '../../records/types'
import type { ChangeLog } from '../changes/ChangeLog'
import type { CheckedCollection } from '../checkCollection'
import type { ListContext } from '../Source'
import type { ListAbility, ListQuery, Progress, WorkOptions } from '../types'
import type { ListView } from '../view'
import type { Everything } from './listEveryRecord'
import type { FoundPage } from './ServerPages'
import { HeldRecords } from '../inBrowser/HeldRecords'
import { DEFAULT_LIMIT, isFiltered, WHOLE_LIST } from '../view'
import { listEveryRecord } from './listEveryRecord'
import { ServerPages } from './ServerPages'

/** All records of one query to the server. */
interface Holding {
	key: string
	loading: AbortController
	promise: Promise<Held>
	/** Once the promise has resolved. */
	held?: Held
}

interface Held extends Omit<Everything, 'records'> {
	records: HeldRecords
}

/** A list that took more requests than this is not fetched again for a change whose outcome is known. */
const MAX_REQUESTS_AFTER_CHANGE = 5

/** Finds what a view shows. The server does its part of the view, and the browser the rest, over all records. */
export class RecordBrowser {

	private readonly collection: CheckedCollection
	private readonly serverPages: ServerPages
	private readonly onProgress?: (progress?: Progress) => void
	private holding?: Holding

	/** `onProgress` hears how far the fetching of all pages is, and gets nothing at its end. */
	constructor(collection: CheckedCollection, onProgress?: (progress?: Progress) => void) {
		this.collection = collection
		this.serverPages = new ServerPages(collection)
		this.onProgress = onProgress
	}

	/** The records that the browser holds, if any. */
	get held(): HeldRecords | undefined {
		return this.holding?.held?.records
	}

	get isFetching(): boolean {
		return this.holding !== undefined && this.holding.held === undefined
	}

	/** The next view is fetched anew. */
	forget(): void {
		this.holding?.loading.abort()
		this.holding = undefined
		this.serverPages.forget()
	}

	/** Like `forget`, but a long list is changed in place. */
	noteChanges(changes: ChangeLog): void {
		const { key, held } = this.holding ?? {}
		// Only the server knows what its own search finds, and where its order puts a record.
		const isWholeList = key === JSON.stringify(this.serverPart(WHOLE_LIST))
		if (!held || !isWholeList || !changes.isComplete || held.requestCount <= MAX_REQUESTS_AFTER_CHANGE) {
			return this.forget()
		}
		const changed = { ...held, records: new HeldRecords(changes.applyTo(held.records.records)) }
		this.holding = { ...this.holding!, held: changed, promise: Promise.resolve(changed) }
		this.serverPages.forget()
	}

	/** Fetches all records of the view's search, unless the browser has them. */
	async hold(view: ListView): Promise<Held> {
		const query = this.serverPart(view)
		const key = JSON.stringify(query)
		if (this.holding?.key !== key) {
			this.holding?.loading.abort()
			this.holding = this.startHolding(key, query)
		}
		return this.holding.promise
	}

	async findPage(view: ListView, context: ListContext, signal?: AbortSignal): Promise<FoundPage> {
		const { page, limit = DEFAULT_LIMIT } = view
		if (!this.isForBrowser(view)) {
			return this.serverPages.find(this.serverPart(view), page, limit, signal)
		}
		const held = await this.hold(view)
		const { records, facets } = await held.records.find(this.browserPart(view), context, signal)
		return {
			records: records.slice((page - 1) * limit, page * limit),
			total: records.length,
			// Where the server filters, the browser has only what the filters leave.
			facets: this.does('filter') ? held.facets : facets,
		}
	}

	async findAll(view: ListView, context: ListContext, options: WorkOptions = {}): Promise<readonly Row[]> {
		if (!this.isForBrowser(view)) {
			return (await listEveryRecord(this.collection, this.serverPart(view), options)).records
		}
		const held = await this.hold(view)
		return (await held.records.find(this.browserPart(view), context, options.signal)).records
	}

	private does(ability: ListAbility): boolean {
		return this.collection.serverDoes.includes(ability)
	}

	private serverPart(view: ListView): ListQuery {
		const filters = Object.fromEntries(Object.entries(view.filters).map(([key, values]) => [key, [...values]]))
		return {
			...this.does('search') && view.search !== '' && { search: view.search },
			...this.does('filter') && { filters },
			...this.does('sort') && view.sort && { sort: { ...view.sort } },
		}
	}

	private browserPart(view: ListView): ListView {
		return {
			search: this.does('search') ? '' : view.search,
			filters: this.does('filter') ? {} : view.filters,
			sort: this.does('sort') ? undefined : view.sort,
			page: 1,
		}
	}

	private isForBrowser(view: ListView): boolean {
		const own = this.browserPart(view)
		const isHeld = this.holding?.held !== undefined && this.holding.key === JSON.stringify(this.serverPart(view))
		return isHeld || !this.does('page') || own.search !== '' || isFiltered(own) || own.sort !== undefined
	}

	private startHolding(key: string, query: ListQuery): Holding {
		const loading = new AbortController()
		const load = async () => {
			try {
				const everything = await listEveryRecord(this.collection, query, { signal: loading.signal, onProgress: this.onProgress })
				holding.held = { ...everything, records: new HeldRecords(everything.records) }
				return holding.held
			} catch (error) {
				if (this.holding === holding) {
					this.holding = undefined
				}
				throw error
			} finally {
				this.onProgress?.()
			}
		}
		const holding: Holding = { key, loading, promise: load() }
		return holding
	}

}
