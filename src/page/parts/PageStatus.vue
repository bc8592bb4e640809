<script setup lang="ts">
import type { List } from '../list/useList'
import type { PageProps } from '../pageProps'
import { computed } from 'vue'
import { isNarrowed } from '../../collection/view'
import { say } from '../texts'

// Tells a screen reader how many items a search or a filter has found. The table says so where there are none.
const props = defineProps<{ page: PageProps, list: List }>()

const status = computed(() => {
	const { view, shown, total, failure } = props.list
	const count = shown.pagination ? total.value : shown.objects.length
	if (!isNarrowed(view.value) || shown.loading || failure.value || !count) {
		return ''
	}
	return say(props.page, 'found', { count })
})
</script>

<template>
	<span class="cn-index-page__status hidden-visually" aria-live="polite" aria-atomic="true">{{ status }}</span>
</template>
