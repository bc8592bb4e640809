<script setup lang="ts">
import type { List } from '../list/useList'
import { computed } from 'vue'
import { isNarrowed } from '../../collection/view'
import { counted } from '../../dialogs/texts'
import { n } from '../../l10n/library'

// Tells a screen reader how many items a search or a filter has found. The table says so where there are none.
const props = defineProps<{ list: List }>()

const status = computed(() => {
	const { view, shown, total, failure } = props.list
	const count = shown.pagination ? total.value : shown.objects.length
	if (!isNarrowed(view.value) || shown.loading || failure.value || !count) {
		return ''
	}
	return n('{count} item found', '{count} items found', count, counted(count))
})
</script>

<template>
	<span class="cn-index-page__status hidden-visually" aria-live="polite" aria-atomic="true">{{ status }}</span>
</template>
