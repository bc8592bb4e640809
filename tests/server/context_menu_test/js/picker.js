// The test app has no build, so this writes where `registerCustomPickerElement` does.
window._vue_richtext_custom_picker_elements ??= {}
window._vue_richtext_custom_picker_elements.context_menu_test = {
	id: 'context_menu_test',
	size: 'normal',
	onDestroy() {},
	callback(element) {
		const button = element.appendChild(Object.assign(document.createElement('button'), { textContent: 'First chapter' }))
		button.addEventListener('click', () => element.dispatchEvent(new CustomEvent('submit', { detail: `${location.origin}/handbook/1` })))
		return { element }
	},
}
