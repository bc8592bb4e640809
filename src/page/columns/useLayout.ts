import type { Ref } from 'vue'
import type { ResolvedColumn, ViewMode } from '../../table/model/types'
import type { PageProps } from '../pageProps'
import type { RememberedView } from './rememberedView'
import { computed, shallowRef, watch } from 'vue'
import { pickVisible } from '../../table/model/resolveColumns'
import { useLocalValue } from '../useLocalValue'
import { loadView, storeChoice } from './rememberedView'

interface LayoutEmit {
	(event: 'columns-change', keys: string[]): void
	(event: 'view-mode-change', mode: ViewMode): void
}

/** The user's choice of columns and of cards or table. With `rememberView`, it also keeps the order and the page size. */
export function useLayout(props: PageProps, columns: Readonly<Ref<readonly ResolvedColumn[]>>, emit: LayoutEmit) {
	const chosenKeys = useLocalValue(() => props.visibleColumns)
	const viewMode = useLocalValue(() => props.viewMode)
	const remembered = shallowRef<RememberedView>({})

	watch(() => props.rememberView, (key) => {
		remembered.value = key ? loadView(key) : {}
		viewMode.value = remembered.value.viewMode ?? props.viewMode
		chosenKeys.value = props.visibleColumns
	}, { immediate: true, flush: 'sync' })

	function remember(choice: RememberedView): void {
		if (props.rememberView) {
			remembered.value = { ...remembered.value, ...choice, columns: { ...remembered.value.columns, ...choice.columns } }
			storeChoice(props.rememberView, choice)
		}
	}

	/** Nothing for all. */
	const visibleKeys = computed(() => {
		const choices = remembered.value.columns ?? {}
		const isVisible = (key: string) => Object.hasOwn(choices, key) ? choices[key] : chosenKeys.value?.includes(key) ?? true
		return Object.keys(choices).length > 0 ? columns.value.map(({ key }) => key).filter(isVisible) : chosenKeys.value
	})
	const visible = computed(() => pickVisible(columns.value, visibleKeys.value))

	return {
		viewMode,
		visibleKeys,
		visible,
		remember,
		getRemembered: () => remembered.value,

		setColumns(keys: string[]): void {
			const changed = columns.value.filter((column) => visible.value.includes(column) !== keys.includes(column.key))
			// The first column shows where a stored view hides all that are left, and must stay now.
			const choices = [...visible.value, ...changed].map(({ key }) => [key, keys.includes(key)])
			remember({ columns: Object.fromEntries(choices) })
			chosenKeys.value = keys
			emit('columns-change', keys)
		},
		setViewMode(mode: ViewMode): void {
			viewMode.value = mode
			remember({ viewMode: mode })
			emit('view-mode-change', mode)
		},
		/** The columns of one collection say nothing about another's. */
		reset(): void {
			chosenKeys.value = props.visibleColumns
		},
	}
}

export type Layout = ReturnType<typeof useLayout>
