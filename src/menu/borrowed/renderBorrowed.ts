import type { VNode } from 'vue'
import type { Holder } from './findHolder'
import { actionsOf, adaptAction, describeAction } from '../adapter'

/** What NcActions can show as a button of its own. */
const CAN_BE_INLINE: unknown[] = ['NcActionButton', 'NcActionLink', 'NcActionRouter']

/** The actions that the holder shows beside its three dots, or in their place. */
function inlineActions({ forceMenu, inline }: Holder, actions: VNode[]): VNode[] {
	const count = actions.length === 1 ? 1 : inline
	return forceMenu ? [] : actions.filter((action) => CAN_BE_INLINE.includes(describeAction(action).name)).slice(0, count)
}

/** A button of its own has no menu to close, so it never says to. It may also have only an icon, and its name where a menu shows none. */
function asEntry(action: VNode): VNode {
	const { props, hasText } = describeAction(action)
	const label = props.ariaLabel || props.title
	const text = label && !props.name && !hasText() ? String(label) : undefined
	return adaptAction(action, { props: { closeAfterClick: props.closeAfterClick ?? true }, text })
}

/** All of the holder's actions, for the menu's slot. */
export function renderBorrowed(holder: Holder): VNode[] {
	const actions = actionsOf(holder, 'default')
	const inline = inlineActions(holder, actions)
	return actions.map((action) => inline.includes(action) ? asEntry(action) : action)
}
