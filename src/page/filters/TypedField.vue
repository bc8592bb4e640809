<script setup lang="ts">
import { mdiMagnify } from '@mdi/js'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import NcTextField from '@nextcloud/vue/components/NcTextField'
import { onBeforeUnmount, ref, watch } from 'vue'
import { isComposing } from '../../nextcloud/isComposing'

// A text field that reports once the typing pauses, or on Enter.
/* eslint-disable vue/require-default-prop -- each may be absent */
const props = defineProps<{
	value: string
	label: string
	placeholder?: string
	isSearch?: boolean
}>()

const emit = defineEmits<{(event: 'change', text: string): void }>()

const PAUSE_MS = 300

const field = ref<{ focus: () => void }>()
const text = ref(props.value)
let reported = props.value.trim()
/** Reports that may yet come back as `value`, when the user has typed on. */
let unanswered: string[] = []
let timer: ReturnType<typeof setTimeout> | undefined
let isInComposition = false

function report(): void {
	clearTimeout(timer)
	if (text.value.trim() !== reported) {
		reported = text.value.trim()
		unanswered.push(reported)
		emit('change', reported)
	}
}

function reportAfterPause(): void {
	clearTimeout(timer)
	timer = isInComposition ? undefined : setTimeout(report, PAUSE_MS)
}

function onInput(typed: string | number): void {
	text.value = String(typed)
	reportAfterPause()
}

function onComposition({ type }: CompositionEvent): void {
	isInComposition = type === 'compositionstart'
	reportAfterPause()
}

function reset(value = ''): void {
	clearTimeout(timer)
	text.value = value
	reported = value.trim()
	unanswered = []
}

watch(() => props.value, (value) => {
	const index = unanswered.lastIndexOf(value.trim())
	if (index < 0) {
		reset(value)
	} else {
		unanswered = unanswered.slice(index + 1)
	}
})

onBeforeUnmount(() => clearTimeout(timer))

defineExpose({ clear: () => reset(), focus: () => field.value?.focus() })
</script>

<template>
	<NcTextField ref="field"
		class="cn-typed-field"
		:model-value="text"
		:type="isSearch ? 'search' : 'text'"
		:label="label"
		:label-outside="isSearch"
		:aria-label="isSearch ? label : undefined"
		:placeholder="placeholder"
		@update:modelValue="onInput"
		@compositionstart="onComposition"
		@compositionend="onComposition"
		@keydown.enter="isComposing($event) || report()">
		<template v-if="isSearch" #icon>
			<NcIconSvgWrapper :path="mdiMagnify" inline />
		</template>
	</NcTextField>
</template>
