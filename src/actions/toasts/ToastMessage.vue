<script setup lang="ts">
import type { Toast } from './types'
import { mdiAlertCircleOutline, mdiCheck, mdiClose } from '@mdi/js'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import NcLoadingIcon from '@nextcloud/vue/components/NcLoadingIcon'
import { ref, watchEffect } from 'vue'
import { t } from '../../l10n/library'

const props = defineProps<{ toast: Toast }>()

const emit = defineEmits<{
	(event: 'close'): void
	(event: 'undo'): void
}>()

/** As long as Nextcloud's own toasts. An error stays until it is closed. */
const SUCCESS_SHOWN_MS = 7000
/** Time to notice a mistake, and to reach the button with a keyboard. */
const UNDO_SHOWN_MS = 15_000

const isHovered = ref(false)
const hasFocus = ref(false)

watchEffect((onCleanup) => {
	if (props.toast.kind === 'success' && !isHovered.value && !hasFocus.value) {
		const timer = setTimeout(() => emit('close'), props.toast.undo ? UNDO_SHOWN_MS : SUCCESS_SHOWN_MS)
		onCleanup(() => clearTimeout(timer))
	}
})
</script>

<template>
	<div class="cn-toast"
		:class="`cn-toast--${toast.kind}`"
		@mouseenter="isHovered = true"
		@mouseleave="isHovered = false"
		@focusin="hasFocus = true"
		@focusout="hasFocus = false">
		<span class="cn-toast__icon" aria-hidden="true">
			<NcLoadingIcon v-if="toast.kind === 'running'" />
			<NcIconSvgWrapper v-else :path="toast.kind === 'error' ? mdiAlertCircleOutline : mdiCheck" inline />
		</span>
		<span class="cn-toast__text"
			:role="toast.kind === 'error' ? 'alert' : 'status'"
			dir="auto"
			v-text="toast.text" />
		<NcButton v-if="toast.undo"
			class="cn-toast__undo"
			aria-keyshortcuts="Control+Z Meta+Z"
			@click="emit('undo')">
			{{ toast.undo.label }}
		</NcButton>
		<NcButton variant="tertiary" :aria-label="t('Close')" @click="emit('close')">
			<template #icon>
				<NcIconSvgWrapper :path="mdiClose" />
			</template>
		</NcButton>
	</div>
</template>

<style lang="scss" scoped>
.cn-toast {
	--cn-toast-accent: var(--color-primary-element);
	display: flex;
	flex: none;
	align-items: center;
	gap: 8px;
	min-width: 200px;
	padding-block: 8px;
	padding-inline: 12px 8px;
	border-inline-start: 3px solid var(--cn-toast-accent);
	border-radius: var(--border-radius);
	background: var(--color-main-background);
	box-shadow: 0 0 6px var(--color-box-shadow);
	color: var(--color-main-text);

	// Since Nextcloud 32, --color-success and --color-error are pale backgrounds.
	&--success {
		--cn-toast-accent: var(--color-element-success, var(--color-success));
	}

	&--error {
		--cn-toast-accent: var(--color-element-error, var(--color-error));
	}

	&__icon {
		display: flex;
		color: var(--cn-toast-accent);
	}

	& &__undo {
		flex: none;
	}

	&__text {
		flex: 1;
		overflow-wrap: anywhere;
		white-space: pre-line;
	}
}
</style>
