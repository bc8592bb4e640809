import type { Ref } from 'vue'
import type { Saved, SaveOutcome } from '../collection/changes/saveChanges'
import type { Source } from '../collection/Source'
import type { FormResult } from '../form/result'
import type { RecordSchema } from '../records/schema'
import type { AppTyped, Row } from '../records/types'
import type { Outcomes } from './outcomes/useOutcomes'
import { computed, shallowRef, watch } from 'vue'
import { UnstoredError } from '../collection/changes/checkStored'
import { createRecord } from '../collection/changes/createRecord'
import { saveChanges } from '../collection/changes/saveChanges'
import { readWholeRecord } from '../collection/readRecord'
import { copyValue, withValueAt } from '../records/values'
import { isSuccess } from '../form/result'
import { t } from '../l10n/library'
import { isNotFound } from '../nextcloud/ApiError'
import { messageOf } from '../nextcloud/values'

/** One opening of the form. */
export interface Editing {
	/** For the dialog's `key`. */
	key: number
	/** Where it is saved. The page may have got another source since. */
	source?: Source
	/** The page's schema at the opening, for that case. */
	schema?: RecordSchema | null
	/** `null` for a new record. With a source it is the whole record once `isReady`. */
	item: AppTyped
	/** Until then the built-in dialog shows the wait, or why the record could not be read. */
	isReady: boolean
	loadError?: string
	/** A new record's first values, or the input of an attempt that failed after its form had closed. */
	draft?: Row
	/** What the user's changes are measured against: `item`, with the other values that they have been shown. */
	base?: Row
}

/** A failure that came after its form had closed. */
export interface LateSaveFailure {
	/** What the user had entered. */
	row: Row
	/** Absent where someone else has changed the same field. */
	reason?: string
	/** Opens the form again with that input, and takes this failure off the list. */
	reopen: () => void
}

export interface EditingOptions {
	/** The CnFormDialog. It may load late. */
	dialog: Ref<{ setResult: (result: FormResult) => void } | undefined>
	source: () => Source | undefined
	schema: () => RecordSchema | null | undefined
	outcomes?: Outcomes
	/** Called where no source can save. The app answers with `setResult`. */
	onSave: (attempt: { data: Row, item: Row | null }) => void
}

/** Follows adding and editing from the form to the outcome. The user may close the form, or open another, before that comes. */
export function useEditing(options: EditingOptions) {
	const current = shallowRef<Editing>()
	const lateFailures = shallowRef<LateSaveFailure[]>([])
	/** Attempts that wait for `setResult`, the oldest first. */
	const pending: { editing: Editing, data: Row }[] = []
	/** For a form that has been opened again, and is not there yet. */
	let undelivered: { key: number, result: FormResult } | undefined
	let lastKey = 0

	const schemaOf = (editing?: Editing) => !editing || editing.source === options.source() ? options.schema() : editing.schema

	function change(key: number, changes: Partial<Editing>): void {
		if (current.value?.key === key) {
			current.value = { ...current.value, ...changes }
		}
	}

	async function load(): Promise<void> {
		const { key, item } = current.value!
		const source = current.value!.source!
		change(key, { loadError: undefined })
		try {
			const record = copyValue({ ...await readWholeRecord(source.collection, item) })
			change(key, { item: record, base: record, isReady: true })
		} catch (error) {
			change(key, { loadError: messageOf(error) ?? t('Something went wrong.') })
			if (isNotFound(error)) {
				await source.showChanges()
			}
		}
	}

	/** Opens the form on a row, or for a new record. */
	function open(item: Row | null = null, draft?: Row): void {
		const source = options.source()
		current.value = { key: ++lastKey, source, schema: options.schema(), item, draft, isReady: !item || !source }
		if (!current.value.isReady) {
			load()
		}
	}

	function close(): void {
		current.value = undefined
	}

	function show(result: FormResult): void {
		const { key, base } = current.value!
		// The form is not sent again before the user has chosen at each of these.
		change(key, { base: base && (result.conflicts ?? []).reduce((record, { path, value }) => withValueAt(record, path, value) as Row, base) })
		options.dialog.value?.setResult(result)
	}

	function reopen(editing: Editing, draft: Row, result: FormResult): void {
		current.value = { ...editing, key: ++lastKey, draft }
		undelivered = { key: lastKey, result }
	}

	function settle(editing: Editing, data: Row, result: FormResult, saved?: Saved): void {
		const isOpen = editing.key === current.value?.key
		if (isSuccess(result) && options.outcomes?.closesDialogs()) {
			current.value = isOpen ? undefined : current.value
			options.outcomes.saved(saved?.after ?? data, { source: editing.source, schema: schemaOf(editing), saves: saved && [saved] })
		} else if (isOpen) {
			show(result)
		} else if (!isSuccess(result)) {
			const failure: LateSaveFailure = {
				row: data,
				reason: result.conflicts?.length ? undefined : messageOf(result.error) ?? '',
				reopen() {
					dismiss(failure)
					reopen(editing, data, result)
				},
			}
			lateFailures.value = [...lateFailures.value, failure]
		}
	}

	function dismiss(failure: LateSaveFailure): void {
		lateFailures.value = lateFailures.value.filter((other) => other !== failure)
	}

	/** Where the server has stored something else, the form goes on as an edit of that. Sending it as new again would make a twin. */
	function goOnWith(editing: Editing, data: Row, error: UnstoredError): void {
		const { stored } = error
		const { collection } = editing.source!
		const draft = { ...stored, ...data, [collection.idKey]: stored[collection.idKey] }
		const result = { error }
		if (editing.base || !collection.update) {
			const base = editing.base && stored
			change(editing.key, { base })
			settle({ ...editing, base }, data, result)
		} else if (editing.key === current.value?.key) {
			reopen({ ...editing, item: stored, base: stored }, draft, result)
		} else {
			settle({ ...editing, item: stored, base: stored }, draft, result)
		}
	}

	async function send(source: Source, editing: Editing, data: Row): Promise<SaveOutcome> {
		const schema = schemaOf(editing)
		if (editing.base) {
			return saveChanges(source.collection, { base: editing.base, mine: data, schema })
		}
		await createRecord(source, data, { schema })
		return { conflicts: [] }
	}

	async function store(source: Source, editing: Editing, data: Row): Promise<void> {
		try {
			const { conflicts, saved } = await send(source, editing, data)
			if (conflicts.length > 0) {
				return settle(editing, data, { conflicts })
			}
			settle(editing, data, { success: true }, saved)
		} catch (error) {
			if (error instanceof UnstoredError) {
				goOnWith(editing, data, error)
			} else {
				settle(editing, data, { error })
				if (!editing.base || !isNotFound(error)) {
					return
				}
			}
		}
		await source.showChanges()
	}

	async function confirm(data: Row): Promise<void> {
		const editing = current.value!
		if (editing.source?.collection[editing.base ? 'update' : 'create']) {
			await store(editing.source, editing, data)
		} else {
			pending.push({ editing, data })
			options.onSave({ data, item: editing.item })
		}
	}

	/** The app's answer to the oldest `save` that has none. With none waiting, it goes to the open form. */
	function setResult(result: FormResult): void {
		const attempt = pending.shift()
		if (attempt) {
			settle(attempt.editing, attempt.data, result)
		} else if (current.value) {
			show(result)
		}
	}

	watch(options.dialog, (dialog) => {
		if (dialog && undelivered && undelivered.key === current.value?.key) {
			show(undelivered.result)
			undelivered = undefined
		}
	}, { flush: 'post' })

	return {
		current,
		lateFailures,
		open,
		close,
		dismiss,
		setResult,
		/** Keeps the input of a failed change that was made outside the form, and offers it there. */
		keepFailed(source: Source, item: Row, data: Row, error: unknown): void {
			settle({ key: ++lastKey, source, schema: options.schema(), item, base: item, isReady: true }, data, { error })
		},
		/** For `v-bind` on the CnFormDialog, beside the page's own props. */
		formProps: computed(() => {
			const { item = null, isReady, loadError, draft } = current.value ?? {}
			return { schema: schemaOf(current.value), item, loading: !isReady, loadError, draft }
		}),
		/** For `v-on`. */
		formListeners: { confirm, close, retry: load },
	}
}
