// Vue reuses the rows of a list whose keys are missing or are indexes. Their actions then belong to another item, and nothing says so.
import type { Instance } from '../adapterTypes'
import type { Teardown } from '../dom/listen'
import { effectScope, watch } from 'vue'
import { rootOf } from '../adapter'
import { closest, MENU, targetOf } from '../dom/elements'
import { combine, FIRST, listen } from '../dom/listen'
import { neighboursOf, textsOf } from '../dom/rows'

/** How many rows before and after are looked at for a shift. */
const NEIGHBOURS = 20

const ID_NAME = /^(id|uuid|.*Id|.*_id)$/

/** The ids among a component's props: `mailId`, or the `id` or `databaseId` of `mail`. */
function idsIn(props: object): unknown[] {
	return Object.entries(props).flatMap(([name, value]) => {
		if (typeof value !== 'object' || value === null) {
			return ID_NAME.test(name) ? [value] : []
		}
		return value instanceof Node ? [] : [value.id ?? value.uuid ?? value.databaseId ?? value.fileid]
	})
}

/** Calls back when one of the row's own components gets an item with another id. */
function onOtherId(row: Element, innermost: Instance | undefined, callback: () => void): Teardown {
	const components: Instance[] = []
	for (let each = innermost; each && row.contains(rootOf(each)); each = each.$parent ?? undefined) {
		components.push(each)
	}
	const scope = effectScope(true)
	scope.run(() => watch(() => components.flatMap(({ $props }) => idsIn($props ?? {})).join(), callback))
	return () => scope.stop()
}

const textOf = (row: Element) => textsOf(row).join('\n')

/** Calls back when the row's text shows another item: a neighbour's, or without a key of its own, one with another name. */
function onOtherText(row: Element, hasOwnKey: boolean, callback: () => void): Teardown {
	const [name] = textsOf(row)
	const text = textOf(row)
	const neighbourTexts = () => neighboursOf(row, NEIGHBOURS).map(textOf)
	const before = neighbourTexts()
	/** Once the user has acted in the menu, a new name is most likely their own doing. */
	let isUsed = false

	function hasShifted(now: string): boolean {
		const hasGoneNextDoor = !before.includes(text) && neighbourTexts().includes(text)
		return before.includes(now) || hasGoneNextDoor
	}

	const observer = new MutationObserver(() => {
		const now = textOf(row)
		const isInList = before.length > 0 || row.matches('li,tr,[role=row]')
		const isRenamed = isInList && !hasOwnKey && !isUsed && textsOf(row)[0] !== name
		if (now !== text && (isRenamed || hasShifted(now))) {
			callback()
		}
	})
	observer.observe(row, { subtree: true, childList: true, characterData: true })

	function noteUse(event: Event): void {
		isUsed ||= Boolean(closest(targetOf(event), MENU))
	}
	return combine(() => observer.disconnect(), listen(window, { click: noteUse, input: noteUse }, FIRST))
}

export interface RowClues {
	/** The innermost component in the row that is known. */
	component?: Instance
	/** The key of the row's node, if that is known. */
	key?: unknown
}

/** Calls back when a row that has not said what its item is seems to show another. */
export function onRowReuse(row: Element, { component, key }: RowClues, callback: () => void): Teardown {
	const index = Array.prototype.indexOf.call(row.parentNode?.children ?? [], row)
	// Vue 2 makes up a key from the index for a `v-for` that has siblings.
	const hasOwnKey = key !== undefined && key !== null && String(key) !== String(index) && !String(key).startsWith('__vlist')
	return combine(onOtherId(row, component, callback), onOtherText(row, hasOwnKey, callback))
}
