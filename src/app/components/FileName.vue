<script setup lang="ts">
import { mdiFileOutline, mdiFolder, mdiStar } from '@mdi/js'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import type { FileEntry } from '../dav/FileEntry'
import { folderLink, internalLink, isPlainClick } from '../links'
import { t } from '../l10n'

const props = defineProps<{ file: FileEntry }>()
const emit = defineEmits<{(event: 'open', path: string): void }>()

function onClick(event: MouseEvent): void {
	if (props.file.isFolder && isPlainClick(event)) {
		event.preventDefault()
		emit('open', props.file.path)
	}
}
</script>

<template>
	<span class="file-name">
		<NcIconSvgWrapper :class="file.isFolder ? 'file-name__folder' : 'file-name__file'"
			:path="file.isFolder ? mdiFolder : mdiFileOutline"
			:size="24"
			inline />
		<!-- The row takes the focus, and Enter on it opens the file. -->
		<a class="file-name__link"
			tabindex="-1"
			dir="auto"
			:title="file.name"
			:href="file.isFolder ? folderLink(file.path) : internalLink(file)"
			@click="onClick">{{ file.name }}</a>
		<NcIconSvgWrapper v-if="file.isFavorite"
			class="file-name__favorite"
			:path="mdiStar"
			:name="t('Favorite')"
			:size="16"
			inline />
	</span>
</template>

<style lang="scss" scoped>
.file-name {
	display: flex;
	align-items: center;
	gap: 8px;
	min-width: 0;

	&__link {
		overflow: hidden;
		text-overflow: ellipsis;
		white-space: pre;
		// A long press is for the menu, not for the link's preview.
		-webkit-touch-callout: none;
	}

	&__folder {
		color: var(--color-primary-element);
	}

	&__file {
		color: var(--color-text-maxcontrast);
	}

	&__favorite {
		color: var(--color-favorite);
	}
}
</style>
