<script setup lang="ts">
import type { AnyMenuEntry } from '../../menu/entries/types'
import type { Row } from '../../records/types'
import type { RowView } from './types'
import { computed, getCurrentInstance, nextTick, onBeforeUnmount, shallowRef, watch } from 'vue'
import { useContextMenu } from '../../menu/useContextMenu'
import CnContextMenu from '../../menu/CnContextMenu.vue'

// The one menu of a table. It is a component of its own so that opening it does not render the table.
const props = defineProps<{
	actions: readonly AnyMenuEntry[]
	views: readonly RowView[]
	selected: readonly RowView[]
	menuProps?: Record<string, unknown>
	/** Called once the menu has gone, in case it had nowhere to return the focus to. */
	afterClose: () => void
}>()

// Vue's entry for Node, which Vitest loads, lacks the composable that gives the listeners.
const owner = getCurrentInstance()!.proxy
const { isOpen, targetItem, open, close } = useContextMenu<Row>()
const target = shallowRef<RowView>()

const selectedRows = computed(() => props.selected.map(({ row }) => row))
const selection = computed(() => target.value?.state.isSelected ? selectedRows.value : [])

function setTarget(view?: RowView): void {
	if (target.value) {
		target.value.state.hasMenu = false
	}
	target.value = view
	if (view) {
		view.state.hasMenu = true
	}
}

function show(view: RowView, event: MouseEvent, anchor?: HTMLElement): void {
	if (anchor && view.state.hasMenu) {
		close()
	} else if (open({ item: view.row, event, anchor })) {
		setTarget(view)
	}
}

watch(isOpen, (value) => {
	if (!value) {
		setTarget()
		nextTick(props.afterClose)
	}
})

watch(() => props.views, (views) => {
	if (target.value && isOpen.value) {
		const fresh = views.find(({ key }) => key === target.value?.key)
		if (fresh) {
			target.value = fresh
			targetItem.value = fresh.row
		} else {
			close()
		}
	}
})

onBeforeUnmount(() => setTarget())

defineExpose({ show })
</script>

<template>
	<CnContextMenu v-bind="menuProps"
		:open.sync="isOpen"
		:actions="actions"
		:target-item="targetItem"
		:selection="selection"
		v-on="owner.$listeners"
		@close="close" />
</template>
