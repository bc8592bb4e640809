<script setup lang="ts">
import { CnDeleteDialog } from 'nextcloud-context-menu'
import type { FileEntry } from '../dav/FileEntry'
import { removalLabel, removalQuestion } from '../removalTexts'

defineProps<{ files: readonly FileEntry[] }>()
const emit = defineEmits<{
	(event: 'confirm', files: readonly FileEntry[]): void
	(event: 'close'): void
}>()
</script>

<template>
	<CnDeleteDialog :item="files[0]"
		row-key="fileid"
		:dialog-title="removalLabel(files)"
		:confirm-label="removalLabel(files)"
		:warning-text="removalQuestion(files)"
		@confirm="emit('confirm', files)"
		@close="emit('close')" />
</template>
