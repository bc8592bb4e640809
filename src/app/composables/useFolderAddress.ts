import { onScopeDispose, readonly, ref } from 'vue'
import { folderLink } from '../links'
import { pathOf, segmentsOf } from '../paths'

const readAddress = () => pathOf(segmentsOf(new URLSearchParams(location.search).get('dir') ?? ''))

/** The open folder, kept in the address so that Back, Forward, a reload and a bookmark all work. */
export function useFolderAddress() {
	const path = ref(readAddress())

	function follow(): void {
		path.value = readAddress()
	}
	window.addEventListener('popstate', follow)
	onScopeDispose(() => window.removeEventListener('popstate', follow))

	function openFolder(target: string): void {
		if (target !== path.value) {
			history.pushState(null, '', folderLink(target))
			follow()
		}
	}

	return { path: readonly(path), openFolder }
}
