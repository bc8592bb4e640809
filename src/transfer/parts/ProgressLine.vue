<script setup lang="ts">
import type { TransferProgress } from '../types'
import { computed } from 'vue'
import { counted, describeProgress } from '../../dialogs/texts'

/* eslint-disable vue/require-default-prop -- without them the bar only shows that work goes on */
const props = defineProps<{
	label: string
	progress?: TransferProgress
	progressText?: string
}>()

const count = computed(() => {
	const { progress, progressText } = props
	return progress && (progress.total ? describeProgress(progressText, progress.done, progress.total) : counted(progress.done).count)
})
</script>

<template>
	<div class="cn-progress">
		<span role="status">{{ label }}</span>
		<span>{{ count }}</span>
		<progress v-if="progress && progress.total"
			key="known"
			:value="progress.done"
			:max="progress.total"
			:aria-label="label" />
		<progress v-else key="unknown" :aria-label="label" />
	</div>
</template>

<style lang="scss" scoped>
.cn-progress {
	display: flex;
	flex-wrap: wrap;
	justify-content: space-between;
	gap: var(--default-grid-baseline);
	margin-block: calc(3 * var(--default-grid-baseline));

	progress {
		width: 100%;
		accent-color: var(--color-primary-element);
	}
}
</style>
