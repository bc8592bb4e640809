/** Where an overlay can be seen: nothing outside the full-screen element is. */
export function overlayParent(): Element {
	return document.fullscreenElement ?? document.body
}
