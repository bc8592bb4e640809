import { getCurrentUserGroups, getCurrentUserId } from './currentUser'

/** Who may see something. With both lists empty, everyone. */
export interface Visibility {
	users?: readonly string[]
	groups?: readonly string[]
}

/** Anything that may carry a `visibility` block. */
type Widget = object & { visibility?: Visibility | null }

/** A lone string is a list of one: searching it would let `ann` match `joanna`. */
const asList = (names: readonly string[] | undefined): string[] => [names ?? []].flat().map(String)

/** Whether the user is named, or in a named group, or nobody is named. This hides things; it is not access control. */
export function isWidgetVisible<W extends Widget>(widget: W, userId: string | null | undefined, groups: readonly string[] = []): boolean {
	const users = asList(widget?.visibility?.users)
	const allowedGroups = asList(widget?.visibility?.groups)
	return (!users.length && !allowedGroups.length)
		|| users.some((user) => user === userId)
		|| asList(groups).some((group) => allowedGroups.includes(group))
}

/** Whether only the user's groups can tell. */
export function needsGroups(widget: Widget): boolean {
	return asList(widget?.visibility?.groups).length > 0 && !isWidgetVisible(widget, getCurrentUserId())
}

/** The widgets that the current user may see. The groups are only requested when they matter. */
export async function filterWidgetsByVisibility<W extends Widget>(widgets: W[]): Promise<W[]> {
	if (!Array.isArray(widgets)) {
		throw new TypeError('filterWidgetsByVisibility needs an array of widgets.')
	}
	if (!widgets.some((widget) => widget?.visibility)) {
		return widgets
	}
	const groups = widgets.some(needsGroups) ? await getCurrentUserGroups() : []
	const userId = getCurrentUserId()
	return widgets.filter((widget) => isWidgetVisible(widget, userId, groups))
}
