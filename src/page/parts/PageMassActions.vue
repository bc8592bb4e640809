<script setup lang="ts">
import type { PageProps } from '../pageProps'
import type { MassAction } from './massActions'
import { computed, ref } from 'vue'
import CnMassActionBar from '../CnMassActionBar.vue'

const props = defineProps<{
	page: PageProps
	actions: readonly MassAction[]
	count: number
}>()

const emit = defineEmits<{(event: 'start', action: MassAction): void }>()

const bar = ref<InstanceType<typeof CnMassActionBar>>()

const barProps = computed(() => {
	const { actions, page: { copyLabel, deleteLabel, massActionBarProps } } = props
	return {
		showImport: actions.includes('import'),
		showExport: actions.includes('export'),
		showCopy: actions.includes('copy'),
		showDelete: actions.includes('delete'),
		copyLabel,
		deleteLabel,
		...massActionBarProps,
	}
})

function start(action: MassAction): void {
	// The entry is about to go, and the dialog needs a place to return the focus to.
	bar.value?.focus()
	emit('start', action)
}
</script>

<template>
	<CnMassActionBar ref="bar"
		v-bind="barProps"
		:count="count"
		@mass-import="start('import')"
		@mass-export="start('export')"
		@mass-copy="start('copy')"
		@mass-delete="start('delete')" />
</template>
