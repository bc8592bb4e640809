import type { Row, RowId } from '../records/types'
import type { CheckedCollection } from './checkCollection'
import type { Collection } from './types'
import { getRowId, getRowName } from '../records/fields'
import { remember } from '../records/remember'
import { checkCollection, keyOf } from './checkCollection'
import { PLAIN_CONTEXT } from './inBrowser/cells'
import { foldText } from './inBrowser/foldText'
import { RecordBrowser } from './listing/RecordBrowser'
import { findListed } from './listing/findListed'
import { WHOLE_LIST } from './view'

export interface RelatedRecord {
	id: RowId
	name: string
}

/** How many records a picker offers at once. */
const OFFERED = 50

/** Records are fetched anew when they are wanted after this long. */
const FRESH_MS = 30_000

/** The records that a property refers to, by their names. */
export class RelatedRecords {

	private readonly collection: CheckedCollection
	private readonly browser: RecordBrowser
	/** By id as text. An id that names nothing has `undefined`. */
	private known = new Map<string, string | undefined>()
	/** Look-ups wait for each other, so that none asks for what another is about to bring. */
	private lastLookUp: Promise<unknown> = Promise.resolve()
	private freshSince = Date.now()

	constructor(collection: Collection) {
		this.collection = checkCollection(collection)
		this.browser = new RecordBrowser(this.collection)
	}

	/** The next request is fetched anew. */
	forget(): void {
		this.browser.forget()
		this.known = new Map()
		this.freshSince = Date.now()
	}

	async search(text: string, signal?: AbortSignal): Promise<RelatedRecord[]> {
		this.forgetStale()
		const { records } = await this.browser.findPage({ ...WHOLE_LIST, search: text.trim(), limit: OFFERED }, PLAIN_CONTEXT, signal)
		return this.learn(records)
	}

	/** By id as text, the names of those ids that name a record. However many ids there are, they cost one listing at most. */
	async names(ids: readonly RowId[]): Promise<Map<string, string>> {
		this.forgetStale()
		const lookUp = this.lastLookUp.then(() => this.lookUp(ids))
		this.lastLookUp = lookUp.catch(() => {})
		return lookUp
	}

	/** Makes the function that gives the ids of all records with a name, whatever its case. */
	async indexByName(signal?: AbortSignal): Promise<(name: string) => RowId[]> {
		const byName = new Map<string, RelatedRecord[]>()
		for (const record of this.learn(await this.browser.findAll(WHOLE_LIST, PLAIN_CONTEXT, { signal }))) {
			const folded = foldText(record.name.trim())
			byName.set(folded, [...byName.get(folded) ?? [], record])
		}
		return (name) => {
			const alike = byName.get(foldText(name.trim())) ?? []
			const exact = alike.filter((record) => record.name === name)
			return (exact.length > 0 ? exact : alike).map(({ id }) => id)
		}
	}

	private forgetStale(): void {
		if (Date.now() - this.freshSince > FRESH_MS && !this.browser.isFetching) {
			this.forget()
		}
	}

	private async lookUp(ids: readonly RowId[]): Promise<Map<string, string>> {
		const { known } = this
		const unknown = ids.filter((id) => !known.has(String(id)))
		if (unknown.length > 0) {
			const records = this.collection.readMany
				? [...(await findListed(this.collection, unknown)).values()]
				: await this.browser.hold(WHOLE_LIST).then((held) => held.records.records)
			unknown.forEach((id) => known.set(String(id), undefined))
			this.learn(records, known)
		}
		const named = ids.flatMap((id) => {
			const name = known.get(String(id))
			return name === undefined ? [] : [[String(id), name] as const]
		})
		return new Map(named)
	}

	private learn(records: readonly Row[], known = this.known): RelatedRecord[] {
		const { idKey } = this.collection
		return records.filter((record) => keyOf(this.collection, record) !== undefined).map((record) => {
			const texts = Object.keys(record).filter((key) => key !== idKey && typeof record[key] === 'string')
			const id = getRowId(record, idKey)!
			const name = getRowName(record, undefined, texts) || String(id)
			known.set(String(id), name)
			return { id, name }
		})
	}

}

const byCollection = new WeakMap<Collection, RelatedRecords>()

/** One for each collection, so that the table, the form and the import share what has been fetched. */
export function relatedRecords(collection: Collection): RelatedRecords {
	return remember(byCollection, collection, () => new RelatedRecords(collection))
}
