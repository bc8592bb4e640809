import type { Ref } from 'vue'
import { getCurrentInstance, nextTick, watch } from 'vue'
import { isFocusLost } from '../menu/dom/focus'

/**
 * When the last dialog closes, focuses the control that opened it, or else the row.
 * A dialog does that itself, but not for a row that has been deleted, nor when it closes before it has faded in.
 */
export function useFocusReturn(isOpen: Readonly<Ref<boolean>>, table: Ref<{ $el: Element, focus: () => void } | undefined>): void {
	const owner = getCurrentInstance()!.proxy
	let opener: HTMLElement | null = null

	watch(isOpen, async (now) => {
		if (now) {
			const focused = document.activeElement as HTMLElement | null
			opener = isFocusLost() || table.value?.$el.contains(focused) || focused?.closest('[role="menu"]') ? null : focused
			return
		}
		await nextTick()
		if (!isOpen.value && (isFocusLost() || !owner.$el.contains(document.activeElement))) {
			opener?.focus()
			if (!opener || document.activeElement !== opener) {
				table.value?.focus()
			}
		}
	}, { flush: 'sync' })
}
