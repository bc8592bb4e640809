<script setup lang="ts">
import type { ImportText } from '../importTexts'
import { mdiFileOutline } from '@mdi/js'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import { onBeforeUnmount, onMounted, ref } from 'vue'

/* eslint-disable vue/require-default-prop -- there may be no file yet */
const props = defineProps<{
	text: ImportText
	name?: string
	disabled?: boolean
}>()

const emit = defineEmits<{
	(event: 'choose', files: File[]): void
}>()

const ACCEPTED = '.csv,.tsv,.txt,.xlsx,.json,.jsonl,.ndjson'
const DRAG_EVENTS = ['dragover', 'dragleave', 'drop'] as const

const input = ref<HTMLInputElement>()
const isDraggedOver = ref(false)

function choose(files?: FileList | null): void {
	if (files?.length && !props.disabled) {
		emit('choose', [...files])
	}
}

function onChange(): void {
	choose(input.value!.files)
	// Else the same file, once it is fixed, could not be chosen again.
	input.value!.value = ''
}

/** Anywhere on the page: a file that misses the frame would make the browser leave for it, or the page below upload it. */
function onDrag(event: DragEvent): void {
	const { dataTransfer, type } = event
	if (dataTransfer?.types?.includes('Files') || dataTransfer?.files?.length) {
		event.preventDefault()
		event.stopPropagation()
		isDraggedOver.value = type === 'dragover' && !props.disabled
		choose(type === 'drop' ? dataTransfer.files : undefined)
	}
}

onMounted(() => DRAG_EVENTS.forEach((type) => window.addEventListener(type, onDrag, true)))
onBeforeUnmount(() => DRAG_EVENTS.forEach((type) => window.removeEventListener(type, onDrag, true)))
</script>

<template>
	<div class="cn-file-chooser" :class="{ 'cn-file-chooser--over': isDraggedOver, 'cn-file-chooser--empty': name === undefined }">
		<input ref="input"
			type="file"
			hidden
			:accept="ACCEPTED"
			:aria-label="text('selectFileLabel')"
			@change="onChange">
		<NcButton :disabled="disabled" @click="input && input.click()">
			<template #icon>
				<NcIconSvgWrapper :path="mdiFileOutline" />
			</template>
			{{ text('selectFileLabel') }}
		</NcButton>
		<strong v-if="name !== undefined"><bdi>{{ name }}</bdi></strong>
		<template v-else>
			<span>{{ text('dropText') }}</span>
			<span class="cn-file-chooser__formats">{{ text('supportedFormatsLabel') }} <bdi>CSV, TSV, XLSX, JSON, JSON Lines</bdi></span>
		</template>
	</div>
</template>

<style lang="scss" scoped>
.cn-file-chooser {
	display: flex;
	flex-wrap: wrap;
	align-items: center;
	gap: calc(2 * var(--default-grid-baseline)) calc(3 * var(--default-grid-baseline));
	padding: calc(2 * var(--default-grid-baseline));
	border: 2px dashed var(--color-border-maxcontrast);
	border-radius: var(--border-radius-large);

	&--empty {
		flex-direction: column;
		padding-block: calc(8 * var(--default-grid-baseline));
		text-align: center;
	}

	&--over {
		border-color: var(--color-primary-element);
		background: var(--color-background-hover);
	}

	&__formats {
		color: var(--color-text-maxcontrast);
	}
}
</style>
