import type { Ref } from 'vue'
import type { RowView } from './types'

export const CHECKBOX = '.cn-table-checkbox'
export const MENU_BUTTON = '.cn-table-row__menu-button'

const elementOf = (view?: RowView) => view?.state.component?.$el as HTMLElement | undefined

/** Finds rows and cards in the document. A virtual table has only some of them there. */
export function createRowElements(getRoot: () => Element | undefined, views: Readonly<Ref<readonly RowView[]>>) {
	/** The first block of rows. */
	const getBody = () => getRoot()?.querySelector<HTMLElement>('.cn-table-body') ?? undefined

	return {
		getBody,

		at(index: number): HTMLElement | undefined {
			const guess = views.value[index]
			return elementOf(guess?.state.index === index ? guess : views.value.find(({ state }) => state.index === index))
		},

		/** The index of the row that holds `target`, or -1. A cell may hold a table of its own. */
		indexOf(target: EventTarget | null): number {
			const root = getRoot()
			let row = target instanceof Element ? target : null
			while (row && row.parentElement?.parentElement !== root) {
				row = row.parentElement
			}
			return (row && views.value.find((view) => elementOf(view) === row))?.state.index ?? -1
		},

		/** How many cards the style sheet puts side by side. 1 for rows. */
		countPerLine(): number {
			const body = getBody()
			return (body && Number(getComputedStyle(body).getPropertyValue('--cn-table-per-line'))) || 1
		},
	}
}

export type RowElements = ReturnType<typeof createRowElements>

/** Shows whether a row or a card is selected, without rendering it. */
export function markSelected(row: Element, isSelected: boolean): void {
	row.classList.toggle(row.tagName === 'TR' ? 'cn-table-row--selected' : 'cn-table-card--selected', isSelected)
	if (row.hasAttribute('aria-selected')) {
		row.setAttribute('aria-selected', String(isSelected))
	}
	const checkbox = row.firstElementChild?.firstElementChild?.firstElementChild
	if (checkbox?.matches(CHECKBOX)) {
		(checkbox as HTMLInputElement).checked = isSelected
	}
}
