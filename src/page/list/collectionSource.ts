import type { FoundPage } from '../../collection/listing/ServerPages'
import type { ListContext, Listing, PageCount, Source } from '../../collection/Source'
import type { Collection, Progress } from '../../collection/types'
import type { ListView } from '../../collection/view'
import type { ApiError } from '../../nextcloud/ApiError'
import { computed, onScopeDispose, ref, shallowRef, watch } from 'vue'
import { ChangeLog, withChangeLog } from '../../collection/changes/ChangeLog'
import { checkCollection, keyOf } from '../../collection/checkCollection'
import { completeRecords } from '../../collection/completeRecords'
import { RecordBrowser } from '../../collection/listing/RecordBrowser'
import { filtersBy } from '../../collection/Source'
import { DEFAULT_LIMIT, WHOLE_LIST } from '../../collection/view'
import { toApiError } from '../../nextcloud/toApiError'
import { createPause, nextPaint } from '../../records/pace'
import { copyValue } from '../../records/values'

/** The rows on show, with the view that they were found for. */
interface Shown extends FoundPage {
	view: ListView
}

/** Fewer records are searched in no time. */
const LONG_LIST = 2000

function countPages({ view: { page, limit = DEFAULT_LIMIT }, total }: Shown): PageCount {
	return total === undefined ? { page, limit, hasMore: true } : { page, limit, total, pages: Math.max(1, Math.ceil(total / limit)) }
}

/** A collection as a page works on it. */
export function collectionSource(given: Collection, context: ListContext): Source {
	const checked = checkCollection(given)
	let changes = new ChangeLog(checked.idKey)
	const collection = withChangeLog(checked, () => changes)

	const view = shallowRef<ListView>({ ...WHOLE_LIST, limit: DEFAULT_LIMIT })
	const shown = shallowRef<Shown>()
	const isLoading = ref(false)
	const failure = shallowRef<ApiError>()
	const progress = shallowRef<Progress>()
	const browser = new RecordBrowser(checked, (now) => { progress.value = now })
	/** The ids on the pages that the server has sent since the last refresh. */
	const listedIds = new Set<string | undefined>()
	let isDisposed = false
	let loading: AbortController | undefined

	async function load(): Promise<void> {
		loading?.abort()
		loading = new AbortController()
		const { signal } = loading
		const wanted = view.value
		isLoading.value = true
		failure.value = undefined
		const outcome = await browser.findPage(wanted, context, signal).then((page) => ({ page }), (error) => ({ error }))
		if (signal.aborted) {
			return
		}
		isLoading.value = false
		if ('error' in outcome) {
			failure.value = toApiError(outcome.error)
		} else {
			shown.value = { ...outcome.page, view: wanted }
			outcome.page.records.forEach((record) => listedIds.add(keyOf(checked, record)))
			// It rejects only when it is ended.
			prepareSearch(signal).catch(() => {})
		}
	}

	/** Does the slow part of a long list's first search while the user reads. A new view ends it, and takes it up again. */
	async function prepareSearch(signal: AbortSignal): Promise<void> {
		const { held } = browser
		if (held && held.records.length >= LONG_LIST && !checked.serverDoes.includes('search')) {
			await nextPaint()
			await held.prepareSearch(context.cells, createPause(signal))
		}
	}

	/** The values of a filter and their counts need every record. */
	async function prepareFilters(): Promise<void> {
		if (!checked.serverDoes.includes('filter') && !browser.held) {
			await browser.hold(view.value)
			await load()
		}
	}

	// The texts of cells and the filters to count come with the schema, which may be late.
	watch([() => context.cells, () => JSON.stringify(context.filters.map(({ key, type }) => [key, type]))], () => browser.held && load())

	onScopeDispose(() => {
		isDisposed = true
		loading?.abort()
		browser.forget()
	})

	const pagination = computed(() => shown.value && countPages(shown.value))

	const listing: Listing = {
		get view() {
			return view.value
		},
		get rows() {
			return shown.value?.records ?? []
		},
		get pagination() {
			return pagination.value
		},
		get shownSort() {
			return (failure.value && shown.value ? shown.value.view : view.value).sort
		},
		get facets() {
			return shown.value?.facets
		},
		get isLoading() {
			return isLoading.value
		},
		get progress() {
			return progress.value
		},
		get failure() {
			return failure.value
		},
		show(next) {
			view.value = { ...next, limit: next.limit ?? DEFAULT_LIMIT }
			load()
		},
		refresh() {
			browser.forget()
			listedIds.clear()
			return load()
		},
		// A failure shows when the user does filter.
		prepareFilters: () => prepareFilters().catch(() => {}),
	}

	return {
		collection,
		listing,
		idKey: checked.idKey,
		unsentKeys: checked.creatorChoosesId ? [] : [checked.idKey],
		sendsEmptyTexts: true,
		filtersBy: (key) => filtersBy(checked, key),
		toRecord: (row) => copyValue({ ...row }),
		getListed() {
			const { held } = browser
			const ids = new Set(listedIds)
			return (id) => held?.has(id, checked.idKey) ?? ids.has(id)
		},
		listAll: (options) => browser.findAll(view.value, context, options),
		complete: (rows, options) => completeRecords(collection, rows, options),

		async showChanges() {
			const made = changes
			changes = new ChangeLog(checked.idKey)
			if (isDisposed) {
				return
			}
			browser.noteChanges(made)
			listedIds.clear()
			await load()
			if (failure.value && shown.value) {
				shown.value = { ...shown.value, records: made.applyToShown(shown.value.records) }
			}
		},
	}
}
