import type { ListContext, Listing, Source } from '../../collection/Source'
import type { Row } from '../../records/types'
import type { CollectionBackend } from '../backends/CollectionBackend'
import type { CrudStore } from '../types'
import { computed, onScopeDispose, ref, watchEffect } from 'vue'
import { keyOf } from '../../collection/checkCollection'
import { completeRecords } from '../../collection/completeRecords'
import { PLAIN_CONTEXT } from '../../collection/inBrowser/cells'
import { canFilter, hasMetadata } from '../../collection/openRegister/dialect'
import { filtersBy } from '../../collection/Source'
import { holdsOpenRegisterObjects } from '../backends/endpointBackend'
import { completeBySample } from './completeBySample'
import { guessedCollection } from './guessedCollection'
import { listAllRecords } from './listAllRecords'
import { listAside } from './listAside'
import { getShownRows, toShownRecord } from './shownRecords'
import { storeActions } from './storeActions'
import { useBrowserCorrection } from './useBrowserCorrection'
import { useStoreListing } from './useStoreListing'

/** A listing with some members replaced. Getters stay getters. */
const withMembers = (listing: Listing, members: Partial<Listing>): Listing => Object.setPrototypeOf(members, listing)

const testIds = (idKey: string, rows: readonly Row[]) => (id: string) => rows.some((row) => keyOf({ idKey }, row) === id)

/** A store on an endpoint, as a page works on it. This is the only kind of source that guesses. */
export function fromEndpointStore(store: CrudStore, context: ListContext, rowKey: () => string): Source {
	const { collection, showChanges, getUnsentKeys } = guessedCollection(store, context, rowKey)
	const { listing, getLoadedView } = useStoreListing(store, context)
	const zonedRows = computed(() => getShownRows(store))
	const getRows = () => holdsOpenRegisterObjects(store) ? zonedRows.value : store.list
	const corrected = useBrowserCorrection(store, context, { getRows, getView: getLoadedView, getIdKey: () => collection.idKey })
	const toRecord = (row: Row) => toShownRecord(store, row)

	// Once set it stays, as a search may leave no row to tell by.
	const isOpenRegister = ref(store._options.baseApiUrl.includes('/apps/openregister/'))
	watchEffect(() => { isOpenRegister.value ||= hasMetadata(store.list[0]) })

	return {
		collection,
		listing: withMembers(listing, {
			get rows() {
				return corrected.value ?? getRows()
			},
			get pagination() {
				const { pagination } = listing
				return corrected.value ? { page: 1, pages: 1, total: corrected.value.length, limit: pagination?.limit } : pagination
			},
		}),
		get unsentKeys() {
			return getUnsentKeys()
		},
		sendsEmptyTexts: false,
		filtersBy: (key) => isOpenRegister.value ? filtersBy({ serverDoes: ['filter'], canFilter }, key) : 'unknown',
		toRecord,
		getListed: () => testIds(collection.idKey, store.list),
		async listAll(options) {
			const list = listAside.bind(undefined, store)
			return corrected.value?.map(toRecord) ?? listAllRecords({ idKey: collection.idKey, list }, options)
		},
		complete: async (rows, options) => ({ records: await completeBySample(collection, rows, options), unreadCount: 0 }),
		showChanges,
	}
}

/** A store on a collection, as a page works on it: through the store's actions, for what the collection can do. */
export function fromCollectionStore(store: CrudStore, context: ListContext, backend: CollectionBackend): Source {
	const given = backend.collection
	const state = backend.stateOf(store)
	const actions = storeActions(store, { getIdKey: () => given.idKey, idOf: (record) => backend.idOf(record) })
	const { listing } = useStoreListing(store, context)
	const collection = {
		...given,
		read: given.read && actions.read,
		create: given.create && actions.create,
		update: given.update && actions.update,
		remove: given.remove && actions.remove,
	}

	state.context = context
	onScopeDispose(() => {
		state.context = state.context === context ? PLAIN_CONTEXT : state.context
	})

	return {
		collection,
		listing: withMembers(listing, {
			get progress() {
				return state.progress.value
			},
		}),
		idKey: given.idKey,
		unsentKeys: [...given.creatorChoosesId ? [] : [given.idKey], ...store._options.cleanFields],
		sendsEmptyTexts: true,
		filtersBy: (key) => filtersBy(given, key),
		toRecord: (row) => toShownRecord(store, row),
		getListed() {
			const { held } = state.browser
			return held ? (id) => held.has(id, given.idKey) : testIds(given.idKey, store.list)
		},
		listAll: (options) => state.browser.findAll(backend.viewOf(store), context, options),
		complete: (rows, options) => completeRecords(collection, rows, options),
		showChanges: actions.showChanges,
	}
}
