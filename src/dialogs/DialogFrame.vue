<script setup lang="ts">
import type Vue from 'vue'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcDialog from '@nextcloud/vue/components/NcDialog'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import NcLoadingIcon from '@nextcloud/vue/components/NcLoadingIcon'
import { ref } from 'vue'
import { stopComposingEscape } from '../nextcloud/isComposing'
import { useCancelledFadeIn } from './useCancelledFadeIn'

// What the dialogs share. It shows while it is mounted.
/* eslint-disable vue/require-default-prop -- each may be absent */
const props = defineProps<{
	name: string
	size?: 'small' | 'normal' | 'large'
	/** The button that closes: Cancel, or Close. */
	dismissLabel: string
	/** Without it there is no confirming button. */
	confirmLabel?: string
	/** A path from @mdi/js. */
	confirmIcon?: string
	isDestructive?: boolean
	/** Disables the confirming button, and gives it a spinner. */
	isBusy?: boolean
	isConfirmDisabled?: boolean
}>()

const emit = defineEmits<{
	(event: 'confirm'): void
	/** By the button, the corner or Escape. The dialog stays until it is unmounted, so its owner may ask first. */
	(event: 'close'): void
}>()

const dialog = ref<Vue & { handleClosed?: () => void }>()
const content = ref<HTMLElement>()
const dismissButton = ref<Vue>()

useCancelledFadeIn()

function confirm(): void {
	if (!props.isBusy) {
		// The button is about to be disabled. On the other one, a second Enter would close the dialog.
		content.value?.focus({ preventScroll: true })
		emit('confirm')
	}
}

/** By the second click of a double click, the button under the pointer may be another one. */
const isRepeated = ({ detail }: MouseEvent) => detail > 1

function onClosing(): void {
	// NcDialog has just hidden itself, and has no way to veto that. This is what shows it again, here before anything is drawn.
	dialog.value?.handleClosed?.()
	emit('close')
}

defineExpose({ focusDismiss: () => (dismissButton.value?.$el as HTMLElement | undefined)?.focus() })
</script>

<template>
	<NcDialog ref="dialog"
		:name="name"
		:size="size"
		dialog-classes="cn-dialog-frame"
		@closing="onClosing">
		<div ref="content"
			class="cn-dialog"
			tabindex="-1"
			@keydown="stopComposingEscape">
			<slot />
		</div>
		<template #actions>
			<!-- @slot Further buttons. -->
			<slot name="actions" />
			<NcButton ref="dismissButton" @click="isRepeated($event) || emit('close')">
				{{ dismissLabel }}
			</NcButton>
			<NcButton v-if="confirmLabel !== undefined"
				:class="{ 'cn-dialog__destructive': isDestructive }"
				:variant="isDestructive ? 'error' : 'primary'"
				:disabled="isBusy || isConfirmDisabled"
				@click="isRepeated($event) || confirm()">
				<template v-if="isBusy || confirmIcon" #icon>
					<NcLoadingIcon v-if="isBusy" />
					<NcIconSvgWrapper v-else :path="confirmIcon" />
				</template>
				{{ confirmLabel }}
			</NcButton>
		</template>
	</NcDialog>
</template>

<style lang="scss" scoped>
.cn-dialog {
	outline: none;
	overflow-wrap: anywhere;
}

// @nextcloud/vue 8.28 writes white on the pale red of Nextcloud 32. Older servers lack the second property, and keep the white.
.cn-dialog__destructive {
	--text-on-error: color-mix(in srgb, var(--color-error-text) 100%, var(--color-element-error));
	color: var(--text-on-error, white) !important;
}

// Long labels on a phone go under each other, where NcDialog would cut them off.
:deep(.cn-dialog-frame .dialog__actions) {
	flex-wrap: wrap;
}
</style>
