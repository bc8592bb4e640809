import type Vue from 'vue'
import { watch } from 'vue'

/** Where a page keeps its query: in the window's address, or in the route of vue-router 3. */
export interface AddressBar {
	/** With its `?`, or `''`. */
	getQuery(): string
	getPath(): string
	/** A step is one that Back undoes. */
	setQuery(query: string, isStep: boolean): void
	/** Calls back when the address has changed. Returns its teardown. */
	listen(onChange: () => void): () => void
}

type Navigate = (location: string, onComplete: () => void, onAbort: () => void) => void

interface Routed {
	$router: { mode: string, push: Navigate, replace: Navigate }
	$route: { path: string, hash: string, fullPath: string }
}

export const windowBar: AddressBar = {
	getQuery: () => location.search,
	getPath: () => location.pathname,
	setQuery(query, isStep) {
		const url = new URL(location.href)
		url.search = query
		// Another router keeps its own things in the state.
		history[isStep ? 'pushState' : 'replaceState'](history.state, '', url)
	},
	listen(onChange) {
		addEventListener('popstate', onChange)
		return () => removeEventListener('popstate', onChange)
	},
}

function routerBar(owner: Routed): AddressBar {
	const ignore = () => {}
	return {
		getQuery: () => /^[^?#]*(\?[^#]*)/.exec(owner.$route.fullPath)?.[1] ?? '',
		getPath: () => owner.$route.path,
		setQuery(query, isStep) {
			const { path, hash } = owner.$route
			// With callbacks, a navigation that a guard or a later one ends is no unhandled rejection.
			owner.$router[isStep ? 'push' : 'replace'](path + query + hash, ignore, ignore)
		},
		listen: (onChange) => watch(() => owner.$route.fullPath, onChange),
	}
}

/** An app's tests may mock `$router` with a `push` alone. */
function isRouted(owner: Partial<Routed>): owner is Routed {
	return typeof owner.$router?.mode === 'string' && typeof owner.$route?.fullPath === 'string'
}

export function findAddressBar(owner: Vue): AddressBar {
	const routed = owner as Partial<Routed>
	return isRouted(routed) ? routerBar(routed) : windowBar
}
