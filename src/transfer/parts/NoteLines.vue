<script setup lang="ts">
import NcNoteCard from '@nextcloud/vue/components/NcNoteCard'

defineProps<{
	type: 'success' | 'warning' | 'error'
	/** Empty ones are left out, and without any there is no note. */
	lines: (string | false | null | undefined)[]
	/** Keeps a screen reader from announcing it. */
	isQuiet?: boolean
}>()
</script>

<template>
	<NcNoteCard v-if="lines.some(Boolean)" :type="type" :role="isQuiet ? 'note' : 'alert'">
		<p v-for="(line, index) in lines.filter(Boolean)" :key="index">
			<bdi>{{ line }}</bdi>
		</p>
	</NcNoteCard>
</template>

<style lang="scss" scoped>
p {
	margin: 0;
}
</style>
