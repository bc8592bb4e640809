import { computed, type Ref, ref, shallowRef, watch } from 'vue'
import type { FileEntry } from '../dav/FileEntry'
import { sortFiles, type Sorting } from '../sortFiles'

export const PAGE_SIZES = [50, 100, 500, 1000]
const DEFAULT_PAGE_SIZE = 100

/** Sorts a whole folder and cuts it into pages, in the browser. Another folder or order starts at the first page. */
export function usePagedFiles(files: Readonly<Ref<readonly FileEntry[]>>, path: Readonly<Ref<string>>) {
	const sorting = shallowRef<Sorting>({ key: 'name', order: 'asc' })
	const pageSize = ref(DEFAULT_PAGE_SIZE)
	const chosenPage = ref(1)
	watch([path, sorting, pageSize], () => { chosenPage.value = 1 })

	const sorted = computed(() => sortFiles(files.value, sorting.value))
	const pages = computed(() => Math.max(1, Math.ceil(files.value.length / pageSize.value)))
	// Deleting may empty the last page.
	const page = computed(() => Math.min(chosenPage.value, pages.value))

	const rows = computed(() => sorted.value.slice((page.value - 1) * pageSize.value, page.value * pageSize.value))
	const pagination = computed(() => files.value.length > PAGE_SIZES[0]
		? { page: page.value, pages: pages.value, total: files.value.length, limit: pageSize.value }
		: null)

	return { rows, pagination, sorting, pageSize, chosenPage }
}
