import type { Instance } from '../adapterTypes'
import type { DirectiveValue } from './targets'
import { mountDetached } from '../adapter'
import { useShortcuts } from '../useShortcuts'

/** Each owner gets a child that runs its shortcuts, so that the owner's `errorCaptured` hook hears of failures. */
const runners = new WeakMap<Instance, ReturnType<typeof useShortcuts>>()

function addRunner(owner: Instance): void {
	mountDetached({
		name: 'ShortcutRunner',
		parent: owner,
		setup() {
			runners.set(owner, useShortcuts(undefined, owner))
			return () => undefined
		},
	})
}

export function runShortcut(event: KeyboardEvent, value: DirectiveValue, owner?: Instance): void {
	if (!value?.bindShortcuts || !owner) {
		return
	}
	if (!runners.has(owner)) {
		addRunner(owner)
	}
	runners.get(owner)!(event, value)
}
