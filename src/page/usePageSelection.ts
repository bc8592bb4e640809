import type { Row, RowId } from '../records/types'
import type { PageEmit, PageProps } from './pageProps'
import { computed, shallowRef } from 'vue'
import { getRowId } from '../records/fields'

/** Follows the table's selection, and looks at no row unless it has to. */
export function usePageSelection(props: PageProps, getRows: () => readonly Row[], emit: PageEmit) {
	const reported = shallowRef<readonly RowId[]>([])
	const ids = computed(() => props.selectable ? props.selectedIds ?? reported.value : [])

	/** Mass actions take the selected rows of this page, and an app's own selection may hold those of others. A virtual list is one page. */
	const count = computed(() => {
		if (!props.selectedIds || props.virtual || ids.value.length === 0) {
			return ids.value.length
		}
		const keys = new Set(ids.value.map(String))
		return getRows().filter((row) => row && keys.has(String(getRowId(row, props.rowKey)))).length
	})

	/** For a table that has been replaced, and so starts without a selection. */
	function clear(): void {
		if (ids.value.length > 0) {
			reported.value = []
			emit('select', [])
		}
	}

	return { count, reported, clear }
}
