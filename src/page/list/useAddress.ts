import type { Ref } from 'vue'
import type { ListView } from './listView'
import type { QueryScheme } from './viewInQuery'
import { onActivated, onDeactivated, watch } from 'vue'
import { isSameView } from './listView'
import { readQuery, writeQuery } from './viewInQuery'

interface AddressOptions {
	view: Readonly<Ref<ListView>>
	/** Nothing while the view is not to be kept. */
	getScheme: () => QueryScheme | undefined
	restore: (view: ListView) => void
}

/** Keeps a view in the address, and follows Back and Forward. */
export function useAddress({ view, getScheme, restore }: AddressOptions) {
	let isStep = false
	/** In a `<keep-alive>`, the address may be another page's. */
	let isActive = true

	function follow(): void {
		const scheme = getScheme()
		if (scheme && isActive) {
			isStep = false
			restore(readQuery(location.search, scheme))
		}
	}

	watch(() => getScheme() && JSON.stringify(view.value), () => {
		const scheme = getScheme()
		if (scheme && isActive && !isSameView(view.value, readQuery(location.search, scheme))) {
			const url = new URL(location.href)
			url.search = writeQuery(location.search, view.value, scheme)
			// A router keeps its own things in the state.
			history[isStep ? 'pushState' : 'replaceState'](history.state, '', url)
		}
		isStep = false
	})

	watch(() => Boolean(getScheme()), (isKept, _, onCleanup) => {
		if (isKept) {
			addEventListener('popstate', follow)
			onCleanup(() => removeEventListener('popstate', follow))
		}
	}, { immediate: true })

	onDeactivated(() => { isActive = false })
	onActivated(() => {
		if (!isActive) {
			isActive = true
			follow()
		}
	})

	return {
		/** The next change is the user's, and so one that Back undoes. Any other, such as leaving a page that is gone, replaces the address. */
		markStep: () => { isStep = true },
	}
}
