<script setup lang="ts">
import type { List } from '../list/useList'
import type { PageProps } from '../pageProps'
import { computed, getCurrentInstance, nextTick } from 'vue'
import { valuesOf } from '../../collection/view'
import { isFocusLost } from '../../menu/dom/focus'
import CnFilterBar from '../filters/CnFilterBar.vue'
import { fromValues } from '../filters/resolveFilters'
import { isCompact } from '../pageProps'
import { say } from '../texts'

const props = defineProps<{
	page: PageProps
	list: List
}>()

const owner = getCurrentInstance()!.proxy
const { view, filters: { shown }, listing } = props.list

const filters = computed(() => shown.value.map((filter) => {
	return { ...filter, value: fromValues(valuesOf(view.value.filters, filter.key), filter) }
}))

const texts = computed(() => {
	const { page } = props
	const foldLabel = isCompact(page) ? say(page, 'filters') : undefined
	return { searchPlaceholder: page.searchPlaceholder, clearAllLabel: page.clearAllLabel, foldLabel, ...page.filterBarProps }
})

function prepare({ target }: Event): void {
	if (target instanceof HTMLSelectElement) {
		listing.value.prepareFilters?.()
	}
}

async function setFilter({ key, value }: { key: string, value: unknown }): Promise<void> {
	const field = document.activeElement
	props.list.setFilter(key, value)
	// A filter that "Filter by this value" has set leaves the bar when it is cleared.
	await nextTick()
	if (!field?.isConnected && isFocusLost()) {
		owner.$el.querySelector('input')?.focus()
	}
}
</script>

<template>
	<CnFilterBar v-bind="texts"
		:filters="filters"
		:search-value="view.search"
		@search="list.search"
		@filter-change="setFilter"
		@clear-all="list.clear"
		@focusin.native="prepare" />
</template>
