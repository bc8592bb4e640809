import type { Ref } from 'vue'
import { isReactive, shallowRef, watch } from 'vue'
import { delay } from '../../menu/dom/listen'
import { RowKeys } from '../../records/keyRows'

/** A virtual table shows a first list of more rows than this before it checks their keys. */
const LONG_LIST_ROWS = 1000
const CHECK_DELAY_MS = 500

/** The app's rows with their keys. Keys that cannot be used get one warning. */
export function useRowKeys(props: { rows: readonly unknown[], rowKey: string, virtual: boolean }): Readonly<Ref<RowKeys>> {
	// Not a computed: in Vue 2, whatever reads one subscribes to all that it has read, which here is every row.
	const current = shallowRef(new RowKeys([], props.rowKey))
	const lateChecks = shallowRef(0)
	let wasEmpty = true
	let hasWarned = false

	watch(() => {
		const { rows } = props
		const keys = new RowKeys(Array.isArray(rows) ? rows : [], props.rowKey)
		const isPutOff = wasEmpty && keys.rows.length > LONG_LIST_ROWS && props.virtual
		return { keys, isPutOff, isWatched: isReactive(rows), problem: isPutOff ? undefined : keys.check().problem, round: lateChecks.value }
	}, ({ keys, isPutOff, isWatched, problem }, _, onCleanup) => {
		if (problem && !hasWarned) {
			hasWarned = true
			console.warn(`[CnDataTable] ${problem}`)
		}
		if (isPutOff) {
			// A check inside this watcher lets Vue see an id change, and replaces the keys that were taken on trust.
			onCleanup(delay(() => (isWatched || keys.check().problem) && lateChecks.value++, CHECK_DELAY_MS))
		}
		wasEmpty = keys.rows.length === 0
		current.value = keys
	}, { immediate: true })

	return current
}
