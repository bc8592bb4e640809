export function isOnScreen(element?: Element): boolean {
	const box = element?.getBoundingClientRect()
	return box !== undefined && box.bottom > 0 && box.top < window.innerHeight
}

/** Scrolls the window and every box around `marker` back until it shows, and no further. */
export function scrollBackTo(marker?: Element): void {
	if (marker && marker.getBoundingClientRect().top < window.innerHeight) {
		// jsdom has none, and apps are tested in it.
		marker.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' })
	}
}
