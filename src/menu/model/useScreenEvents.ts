import type { Ref } from 'vue'
import type { Showing } from './types'
import { getCurrentInstance, onUnmounted, onUpdated } from 'vue'

/** Emits `opened` and `closed`. Returns the function to call once the menu has been placed. */
export function useScreenEvents(showing: Ref<Showing | null>): () => void {
	const instance = getCurrentInstance()!.proxy!
	let isOnScreen = false

	function setOnScreen(value: boolean): void {
		if (isOnScreen !== value) {
			isOnScreen = value
			instance.$emit(value ? 'opened' : 'closed')
		}
	}

	onUpdated(() => {
		if (!showing.value) {
			setOnScreen(false)
		}
	})
	onUnmounted(() => setOnScreen(false))

	return () => setOnScreen(showing.value?.kind === 'opening')
}
