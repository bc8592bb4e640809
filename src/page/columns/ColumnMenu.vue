<script setup lang="ts">
import type { ListSort } from '../../collection/types'
import type { MenuEntry } from '../../menu/entries/types'
import type { ResolvedColumn } from '../../table/model/types'
import type { PageProps } from '../pageProps'
import type { Layout } from './useLayout'
import { mdiEyeOffOutline, mdiSortAscending, mdiSortDescending, mdiViewColumnOutline } from '@mdi/js'
import { computed, nextTick } from 'vue'
import CnContextMenu from '../../menu/CnContextMenu.vue'
import { useContextMenu } from '../../menu/useContextMenu'
import { say } from '../texts'

// The menu of a column's head. It is a component of its own, so that opening it does not render the page.
const props = defineProps<{
	page: PageProps
	columns: readonly ResolvedColumn[]
	layout: Layout
}>()

const emit = defineEmits<{
	(event: 'sort', sort: ListSort): void
	/** The menu has gone, and the head that had the focus may have gone too. */
	(event: 'leave'): void
}>()

const { isOpen, targetItem, open, close } = useContextMenu<ResolvedColumn>()

const visibleKeys = computed(() => props.layout.visible.value.map(({ key }) => key))
const isVisible = ({ key }: ResolvedColumn) => visibleKeys.value.includes(key)
const isLast = (column: ResolvedColumn) => visibleKeys.value.length === 1 && isVisible(column)

function toggle(column: ResolvedColumn): void {
	const shown = props.columns.filter((each) => each.key === column.key ? !isVisible(each) : isVisible(each))
	props.layout.setColumns(shown.map(({ key }) => key))
}

const sortEntry = (order: ListSort['order'], label: string, icon: string): MenuEntry<ResolvedColumn> => {
	return { label, icon, visible: ({ sortable }) => Boolean(sortable), handler: ({ key }) => emit('sort', { key, order }) }
}

const entries = computed((): MenuEntry<ResolvedColumn>[] => [
	sortEntry('asc', say(props.page, 'sortAscending'), mdiSortAscending),
	sortEntry('desc', say(props.page, 'sortDescending'), mdiSortDescending),
	{ type: 'separator' },
	{ label: say(props.page, 'hideColumn'), icon: mdiEyeOffOutline, disabled: isLast, handler: toggle },
	{
		label: say(props.page, 'columns'),
		icon: mdiViewColumnOutline,
		children: props.columns.map((column) => ({
			type: 'checkbox',
			id: column.key,
			label: column.label || column.key,
			closeOnClick: false,
			checked: () => isVisible(column),
			disabled: () => isLast(column),
			handler: () => toggle(column),
		})),
	},
])

defineExpose({
	show(key: string, event: MouseEvent): void {
		open({ item: props.columns.find((column) => column.key === key), event })
	},
})
</script>

<template>
	<CnContextMenu :open.sync="isOpen"
		:actions="entries"
		:target-item="targetItem"
		:menu-label="targetItem ? say(page, 'columnMenu', { field: targetItem.label }) : undefined"
		@close="close"
		@closed="nextTick(() => emit('leave'))" />
</template>
