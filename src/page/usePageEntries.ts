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
}

const isBulkMenu = (_: Row, selection?: readonly Row[]) => Boolean(selection)

function offer(entry: MenuAction<Row>, handler?: false | ((row: Row) => unknown), bulkHandler?: false | ((rows: Row[]) => unknown)): MenuAction<Row>[] {
	return handler || bulkHandler ? [{ ...entry, ...handler ? { handler } : { visible: isBulkMenu }, ...bulkHandler && { bulkHandler } }] : []
}

/** Whether one of the entries, or of their submenus, emits this event. */
export function usesHandler(entries: unknown, name: string): boolean {
	return Array.isArray(entries) && entries.some((entry) => entry?.handler === name || usesHandler(entry?.children, name))
}

/** A row's menu: the app's entries, then Edit, Copy and Delete. */
export function usePageEntries(props: PageProps, { operations: { edit, copying, deletion }, findId }: EntryOptions) {
	return computed((): readonly AnyMenuEntry[] => {
		const own = [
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
				{ id: 'cn-delete', label: props.deleteLabel ?? t('Delete'), icon: mdiTrashCanOutline, destructive: true, ...props.bindShortcuts && { shortcut: 'Delete' } },
				isOn(props, 'showDeleteAction') && ((row) => deletion.one.ask(row, findId(row))),
				isOn(props, 'showMassDelete') && deletion.many.ask,
			),
		]
		const given = props.actions ?? []
		return own.length === 0 ? props.actions : [...given, ...given.length > 0 ? [{ type: 'separator' as const }] : [], ...own]
	})
}
