<script setup lang="ts">
import type { RowSettings, RowView } from './types'
import TableRow from './TableRow.vue'

defineProps<{
	index: number
	views: readonly RowView[]
	settings: RowSettings
}>()
</script>

<template>
	<tbody class="cn-table-body"
		role="rowgroup"
		:data-block="index"
		:style="{ '--cn-table-block-rows': views.length }">
		<TableRow v-for="view in views"
			:key="view.key"
			:view="view"
			:settings="settings" />
	</tbody>
</template>

<style lang="scss">
@use './table' as *;

.cn-table-body {
	display: block;
	// Off screen a block is neither styled, laid out nor painted, yet the focus and find-in-page reach it.
	content-visibility: auto;
	contain-intrinsic-block-size: auto calc(var(--cn-table-block-rows) * var(--cn-table-row-height));

	@include narrow {
		contain-intrinsic-block-size: auto calc(var(--cn-table-block-rows) * var(--cn-table-row-height) * 2);
	}
}
</style>
