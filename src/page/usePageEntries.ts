import type { AnyMenuEntry, MenuAction } from '../menu/entries/types'
import type { Row, RowId } from '../records/types'
import type { PageProps } from './pageProps'
import type { Operations } from './useOperations'
import { mdiContentCopy, mdiPencilOutline, mdiTrashCanOutline } from '@mdi/js'
import { computed } from 'vue'
import { t } from '../l10n/library'
import { isOn } from './pageProps'

interface EntryOptions {
	operations: Operations
	/** Nothing for a row whose key is missing or repeated. */
	findId: (row: Row) => RowId | undefined
	getCellEntries: (row: Row, columnKey?: string) => readonly AnyMenuEntry[]
}

type Handler<Target> = false | ((target: Target) => unknown)

const SEPARATOR = { type: 'separator' } as const

const isBulkMenu = (_: Row, selection?: readonly Row[]) => Boolean(selection)

function offer(entry: MenuAction<Row>, handler?: Handler<Row>, bulkHandler?: Handler<Row[]>): MenuAction<Row>[] {
	if (!handler && !bulkHandler) {
		return []
	}
	const forOne = handler ? { handler } : { visible: isBulkMenu }
	return [{ ...entry, ...forOne, ...bulkHandler && { bulkHandler } }]
}

/** Whether one of the entries, or of their submenus, emits this event. */
export function usesHandler(entries: unknown, name: string): boolean {
	return Array.isArray(entries) && entries.some((entry) => entry?.handler === name || usesHandler(entry?.children, name))
}

/** A row's menu: the app's entries, then the cell's, then Edit, Copy and Delete. */
export function usePageEntries(props: PageProps, { operations: { edit, copying, deletion }, findId, getCellEntries }: EntryOptions) {
	const own = computed(() => {
		const shortcut = props.bindShortcuts ? { shortcut: 'Delete' } : {}
		return [
			...offer(
				{ id: 'cn-edit', label: props.editLabel ?? t('Edit'), icon: mdiPencilOutline },
				isOn(props, 'showEditAction') && edit,
			),
			...offer(
				{ id: 'cn-copy', label: props.copyLabel ?? t('Copy'), icon: mdiContentCopy },
				isOn(props, 'showCopyAction') && ((row) => copying.ask(row, findId(row))),
				isOn(props, 'showMassCopy') && copying.many.ask,
			),
			...offer(
				{ id: 'cn-delete', label: props.deleteLabel ?? t('Delete'), icon: mdiTrashCanOutline, destructive: true, ...shortcut },
				isOn(props, 'showDeleteAction') && ((row) => deletion.one.ask(row, findId(row))),
				isOn(props, 'showMassDelete') && deletion.many.ask,
			),
		]
	})

	function join(...groups: (readonly AnyMenuEntry[])[]): AnyMenuEntry[] {
		return groups.filter((group) => group.length > 0).flatMap((group, index) => index > 0 ? [SEPARATOR, ...group] : group)
	}

	return {
		/** Those that are the same for every cell. */
		entries: computed(() => own.value.length === 0 ? props.actions : join(props.actions ?? [], own.value)),
		getEntriesAt: (row: Row, columnKey?: string) => join(props.actions ?? [], getCellEntries(row, columnKey), own.value),
	}
}
