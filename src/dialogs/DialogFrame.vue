<script setup lang="ts">
import type Vue from 'vue'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcDialog from '@nextcloud/vue/components/NcDialog'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import NcLoadingIcon from '@nextcloud/vue/components/NcLoadingIcon'
import { ref } from 'vue'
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
	/** By the button, the corner or Escape. */
	(event: 'close'): void
}>()

const content = ref<HTMLElement>()
const dismissButton = ref<Vue>()
let hasConfirmed = false

useCancelledFadeIn()

function confirm(): void {
	if (!props.isBusy) {
		hasConfirmed = true
		// The button is about to be disabled. On the other one, a second Enter would close the dialog.
		content.value?.focus({ preventScroll: true })
		emit('confirm')
	}
}

function onDismissClick({ detail }: MouseEvent): void {
	// After a quick reply this button is where the second click of a double click on the other one lands.
	if (!hasConfirmed || !(detail > 1)) {
		emit('close')
	}
}

defineExpose({ focusDismiss: () => (dismissButton.value?.$el as HTMLElement | undefined)?.focus() })
</script>

<template>
	<NcDialog :name="name" :size="size" @closing="emit('close')">
		<div ref="content" class="cn-dialog" tabindex="-1">
			<slot />
		</div>
		<template #actions>
			<!-- @slot Further buttons. -->
			<slot name="actions" />
			<NcButton ref="dismissButton" @click="onDismissClick">
				{{ dismissLabel }}
			</NcButton>
			<NcButton v-if="confirmLabel !== undefined"
				:variant="isDestructive ? 'error' : 'primary'"
				:disabled="isBusy || isConfirmDisabled"
				@click="confirm">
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
</style>
