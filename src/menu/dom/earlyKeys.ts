// NcModal 9 and `useHotKey` listen on the window in the capture phase. A listener that a menu adds as it opens would come after theirs.
import type { Teardown } from './listen'
import { FIRST, listen } from './listen'

type KeyListener = (event: KeyboardEvent) => void

const listeners = new Set<KeyListener>()

/** To call on import, before the app has mounted anything. */
export function reserveEarlyKeys(): Teardown {
	return listen(window, {
		keydown(event) {
			for (const listener of [...listeners]) {
				if (!event.cancelBubble) {
					listener(event)
				}
			}
		},
	}, FIRST)
}

/** Hears each `keydown` ahead of the app. */
export function onEarlyKey(listener: KeyListener): Teardown {
	listeners.add(listener)
	return () => listeners.delete(listener)
}
