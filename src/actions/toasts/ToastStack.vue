<script setup lang="ts">
import type { Toast } from './types'
import { onBeforeUpdate, onUpdated, ref } from 'vue'
import ToastMessage from './ToastMessage.vue'
import { useOtherToasts } from './useOtherToasts'
import { useUndoKey } from './useUndoKey'

const props = defineProps<{ toasts: Toast[], isUnderDialogs: boolean }>()

const emit = defineEmits<{(event: 'close', id: number): void}>()

const othersBottom = useOtherToasts(() => props.toasts.length > 0)

function undo(toast: Toast): void {
	emit('close', toast.id)
	toast.undo?.run()
}

useUndoKey(() => props.toasts.filter((toast) => toast.undo).at(-1), undo)

const stack = ref<HTMLElement>()
const holds = (target: EventTarget | null) => Boolean(stack.value?.contains(target as Node | null))

let focusedBefore: HTMLElement | null = null
let hadFocus = false

function onFocusIn({ relatedTarget }: FocusEvent): void {
	if (!holds(relatedTarget)) {
		focusedBefore = relatedTarget as HTMLElement | null
	}
}

// A toast that goes while it has the focus would leave a keyboard user at the top of the page.
onBeforeUpdate(() => { hadFocus = holds(document.activeElement) })
onUpdated(() => {
	if (hadFocus && !holds(document.activeElement)) {
		focusedBefore?.focus({ preventScroll: true })
	}
})
</script>

<template>
	<div ref="stack"
		class="cn-toasts"
		:class="{ 'cn-toasts--low': toasts.some(({ isLow }) => isLow), 'cn-toasts--covered': isUnderDialogs }"
		:style="{ '--cn-toasts-taken': `${othersBottom}px` }"
		aria-live="polite"
		@focusin="onFocusIn">
		<ToastMessage v-for="toast in toasts"
			:key="toast.id"
			:toast="toast"
			@undo="undo(toast)"
			@close="emit('close', toast.id)" />
	</div>
</template>

<style lang="scss" scoped>
.cn-toasts {
	--cn-toasts-top: max(var(--header-height, 50px), var(--cn-toasts-taken));
	position: fixed;
	// The layer of Nextcloud's own toasts, above its dialogs.
	z-index: 10100;
	inset-block-start: var(--cn-toasts-top);
	inset-inline-end: 0;
	display: flex;
	flex-direction: column;
	gap: 8px;
	box-sizing: border-box;
	max-width: min(440px, 100vw);
	max-height: calc(100dvh - var(--cn-toasts-top));
	padding: 10px;
	overflow-y: auto;

	// Above a list's selection bar and its pages.
	&--low {
		inset-block: auto 96px;
		inset-inline: 0 auto;
		max-height: 50dvh;
	}

	// Below NcModal's 9998.
	&--low#{&}--covered {
		z-index: 9990;
	}

	&:empty {
		padding: 0;
	}
}
</style>
