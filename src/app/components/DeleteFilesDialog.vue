<script setup lang="ts">
import { CnDeleteDialog } from 'nextcloud-context-menu'
import { computed } from 'vue'
import type { FileEntry } from '../dav/FileEntry'
import { n, t } from '../l10n'

const props = defineProps<{ files: readonly FileEntry[] }>()
const emit = defineEmits<{
	(event: 'confirm', files: readonly FileEntry[]): void
	(event: 'close'): void
}>()

// The dialog fills `{name}` itself. Filled here, a `{name}` inside a file's name would be filled again.
const question = computed(() => {
	if (props.files.length > 1) {
		const text = n('Delete {count} selected file?', 'Delete {count} selected files?', props.files.length)
		return props.files.some(({ isFolder }) => isFolder) ? `${text} ${t('Folders are deleted with everything in them.')}` : text
	}
	return props.files[0].isFolder ? t('Delete the folder "{name}" and everything in it?') : t('Delete "{name}"?')
})
</script>

<template>
	<CnDeleteDialog :item="files[0]"
		row-key="fileid"
		:dialog-title="t('Delete')"
		:warning-text="question"
		@confirm="emit('confirm', files)"
		@close="emit('close')" />
</template>
