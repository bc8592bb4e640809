import type { ListView } from '../../collection/view'
import type { QueryScheme } from './viewInQuery'
import { getCurrentInstance, onActivated, onDeactivated, watch } from 'vue'
import { isSameView } from '../../collection/view'
import { findAddressBar, windowBar } from './addressBar'
import { hasView, readQuery, writeQuery } from './viewInQuery'

interface AddressOptions {
	getView: () => ListView
	/** Nothing while the view is not to be kept. */
	getScheme: () => QueryScheme | undefined
	restore: (view: ListView) => void
}

/** Keeps a view in the address, and follows links, Back and Forward. */
export function useAddress({ getView, getScheme, restore }: AddressOptions) {
	const bar = findAddressBar(getCurrentInstance()!.proxy)
	let isStep = false
	/** In a `<keep-alive>`, the address may be another page's. */
	let isActive = true
	/** The path whose query the view was last read from. */
	let ownPath = bar.getPath()

	/** Under a router in hash mode, a saved link may have the view before the `#`, where it would hold for every route. */
	function isBeforeHash(scheme?: QueryScheme): boolean {
		return scheme !== undefined && !hasView(bar.getQuery(), scheme) && location.hash.startsWith('#/') && hasView(windowBar.getQuery(), scheme)
	}

	const getQuery = () => (isBeforeHash(getScheme()) ? windowBar : bar).getQuery()

	function follow(): void {
		const scheme = getScheme()
		if (!scheme || !isActive) {
			return
		}
		// A route below the list's, such as one record's details, leaves the list as it is.
		const isBelow = bar.getPath().startsWith(`${ownPath.replace(/\/$/, '')}/`) && bar.getPath() !== ownPath
		if (!isBelow || hasView(bar.getQuery(), scheme)) {
			isStep = false
			ownPath = isBelow ? ownPath : bar.getPath()
			restore(readQuery(getQuery(), scheme))
		}
	}

	function write(): void {
		const scheme = getScheme()
		const wasStep = isStep
		isStep = false
		if (!scheme || !isActive) {
			return
		}
		const view = getView()
		if (!isSameView(view, readQuery(getQuery(), scheme)) || isBeforeHash(scheme)) {
			if (isBeforeHash(scheme)) {
				windowBar.setQuery(writeQuery(windowBar.getQuery(), scheme.defaults, scheme), false)
			}
			bar.setQuery(writeQuery(bar.getQuery(), view, scheme), wasStep)
		}
	}

	/** Call it once the first view is on show. */
	function keep(): void {
		watch(() => getScheme() && JSON.stringify(getView()), write)
		watch(() => Boolean(getScheme()), (isKept, _, onCleanup) => isKept && onCleanup(bar.listen(follow)), { immediate: true })
		onDeactivated(() => { isActive = false })
		onActivated(() => {
			if (!isActive) {
				isActive = true
				follow()
			}
		})
		if (getScheme()?.sortKeys.length) {
			// The view may differ from its address already. Without columns, the schema is still to come, and with it the address's meaning.
			write()
		}
	}

	return {
		getQuery,
		keep,
		/** The next change is the user's, and so one that Back undoes. Any other, such as leaving a page that is gone, replaces the address. */
		markStep: () => { isStep = true },
	}
}
