interface PageWide {
	/** What `overrideContextMenuSettings` has set. */
	settings?: object
	/** For each event that asked for a menu: the element whose listener answered, or `true` if it is left to the browser. */
	answers: WeakMap<Event, EventTarget | null | true>
}

const KEY = Symbol.for('cn-context-menu')
const globals = globalThis as { [key: symbol]: PageWide }
globals[KEY] ??= { answers: new WeakMap() }

/** Each app bundles its own copy of the library, in any version, and they share this. Its fields keep their shape for ever. */
export const pageWide = globals[KEY]
