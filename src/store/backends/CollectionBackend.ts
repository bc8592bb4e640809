import type { CheckedCollection } from '../../collection/checkCollection'
import type { ListContext } from '../../collection/Source'
import type { Collection, Progress } from '../../collection/types'
import type { ListView } from '../../collection/view'
import type { Row, RowId } from '../../records/types'
import type { CrudRecord, CrudStore } from '../types'
import type { Backend, Listed } from './Backend'
import { shallowRef } from 'vue'
import { findChanges } from '../../collection/changes/saveChanges'
import { checkCollection, requireId } from '../../collection/checkCollection'
import { PLAIN_CONTEXT } from '../../collection/inBrowser/cells'
import { RecordBrowser } from '../../collection/listing/RecordBrowser'
import { readLatest } from '../../collection/readRecord'
import { isRecord } from '../../nextcloud/values'
import { getRowId } from '../../records/fields'
import { pageCallOf } from '../pageCall'
import { perStore } from '../perStore'
import { readStoreView } from '../viewInStore'
import { ReadVersions } from './ReadVersions'

/** A collection hands on no `Response`. */
const NO_RESPONSE = undefined as unknown as Response

/** A store's way to a collection. What the server does not do, the browser does. */
export class CollectionBackend implements Backend {

	readonly collection: CheckedCollection

	readonly stateOf = perStore(() => {
		const progress = shallowRef<Progress>()
		return {
			progress,
			browser: new RecordBrowser(this.collection, (now) => { progress.value = now }),
			versions: new ReadVersions((record) => this.idOf(record)),
			/** That of the page which shows the store, so that a search finds what its cells show. */
			context: PLAIN_CONTEXT as ListContext,
		}
	})

	constructor(collection: Collection) {
		this.collection = checkCollection(collection)
	}

	idOf(record: unknown): RowId | undefined {
		return isRecord(record) ? getRowId(record, this.collection.idKey) : undefined
	}

	/** The store's view, with the app's own filters too. */
	viewOf(store: CrudStore): ListView {
		const keys = Object.keys(store.filters).filter((key) => !/^_(order|facets)\b/.test(key))
		return readStoreView(store, keys.map((key) => ({ key, type: 'select' })))
	}

	async list(store: CrudStore): Promise<Listed> {
		const { browser, versions, context } = this.stateOf(store)
		const view = this.viewOf(store)
		if (!pageCallOf(store).isViewChange && !browser.isFetching) {
			browser.forget()
		}
		const found = store._query.isPaged
			? await browser.findPage(view, context)
			: await browser.findAll(view, context).then((records) => ({ records, total: records.length, facets: undefined }))
		versions.noteList(found.records)
		const pages = store._query.isPaged ? null : 1
		const totals = found.total === undefined ? { total: null, pages, hasMore: true } : { total: found.total, pages }
		return { response: NO_RESPONSE, records: found.records, page: view.page, totals, facets: found.facets ?? null }
	}

	async read(store: CrudStore, id: unknown): Promise<Row> {
		const record = await readLatest(this.collection, { [this.collection.idKey]: id })
		this.stateOf(store).versions.noteOne(record)
		return record
	}

	async save(store: CrudStore, item: CrudRecord) {
		const { browser, versions } = this.stateOf(store)
		const id = this.idOf(item)
		const before = id === undefined ? null : await this.findBefore(store, id)
		const stored = await (before ? this.update(store, item, before) : this.member('create')(store.cleanForSave(item)))
		browser.forget()
		versions.noteOne(stored)
		return { response: NO_RESPONSE, record: stored }
	}

	async remove(store: CrudStore, id: unknown): Promise<Response> {
		await this.member('remove')(requireId(this.collection, { [this.collection.idKey]: id }))
		this.stateOf(store).browser.forget()
		return NO_RESPONSE
	}

	private update(store: CrudStore, item: CrudRecord, before: Row): Promise<Row | undefined> {
		const known = store.cleanForSave(before)
		// A page passes the whole record, and an app may pass only the fields to change.
		const record = pageCallOf(store).before ? store.cleanForSave(item) : { ...known, ...store.cleanForSave(item) }
		return this.member('update')(requireId(this.collection, before), { record, changes: findChanges(known, record), before })
	}

	/** `null` for a new record. Where the creator chooses the id, that is one which the store has not read. */
	private async findBefore(store: CrudStore, id: RowId): Promise<Row | null> {
		const { before = this.stateOf(store).versions.find(id) } = pageCallOf(store)
		if (before !== undefined) {
			return before
		}
		return this.collection.creatorChoosesId ? null : readLatest(this.collection, { [this.collection.idKey]: id })
	}

	private member<Name extends 'create' | 'update' | 'remove'>(name: Name): NonNullable<CheckedCollection[Name]> {
		const member = this.collection[name]
		if (!member) {
			throw new TypeError(`The store's collection has no ${name}().`)
		}
		return member
	}

}
