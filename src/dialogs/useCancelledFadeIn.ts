import { getCurrentInstance, onBeforeUnmount } from 'vue'

type Entering = Element & { _enterCb?: (() => void) & { cancelled?: boolean } }

/**
 * For a component whose root is an NcModal or an NcAppSidebar. Vue lets a fade-in finish when an ancestor is removed,
 * and either then moves the focus into its detached element, which throws. Vue has no public way to cancel one.
 */
export function useCancelledFadeIn(): void {
	const owner = getCurrentInstance()!.proxy
	onBeforeUnmount(() => {
		const finish = (owner.$el as Entering)._enterCb
		if (finish) {
			finish.cancelled = true
			finish()
		}
	})
}
