<script setup lang="ts">
import { mdiClose } from '@mdi/js'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import NcNoteCard from '@nextcloud/vue/components/NcNoteCard'
import type { FileFailure } from '../forEachFile'
import { t } from '../l10n'

defineProps<{ heading: string, failures: readonly FileFailure[] }>()
const emit = defineEmits<{(event: 'dismiss'): void }>()
</script>

<template>
	<NcNoteCard class="failure-list" type="error" show-alert>
		<p class="failure-list__heading">
			{{ heading }}
		</p>
		<!-- A long list scrolls, and the keyboard must be able to scroll it. -->
		<ul class="failure-list__files" tabindex="0" :aria-label="heading">
			<li v-for="{ file, failure } in failures" :key="file.fileid">
				<bdi>{{ file.name }}</bdi>: {{ failure.message }}
			</li>
		</ul>
		<NcButton class="failure-list__dismiss"
			variant="tertiary"
			:aria-label="t('Dismiss')"
			@click="emit('dismiss')">
			<template #icon>
				<NcIconSvgWrapper :path="mdiClose" />
			</template>
		</NcButton>
	</NcNoteCard>
</template>

<style lang="scss" scoped>
.failure-list.notecard {
	position: relative;
	box-sizing: border-box;
	width: 100%;
	margin: 0;
	padding-inline-end: calc(var(--default-clickable-area) + 8px);
}

.failure-list {
	&__heading {
		font-weight: 600;
	}

	&__files {
		max-height: 20vh;
		overflow-y: auto;
	}

	& &__dismiss {
		position: absolute;
		inset-block-start: 4px;
		inset-inline-end: 4px;
	}
}
</style>
