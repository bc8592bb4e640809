import type { Progress } from '../../collection/types'
import type { MassTexts } from '../../dialogs/texts'
import type { Row } from '../../records/types'
import type { PageProps } from '../pageProps'
import type { MassOperation, MassRun } from '../useMassOperation'
import type { Operations } from '../useOperations'
import type { RowOperation } from '../useRowOperation'
import { counted, countText, describeProgress, describeStop, MASS_COPY_TEXTS, MASS_DELETE_TEXTS } from '../../dialogs/texts'
import { fillPlaceholders } from '../../l10n/catalogue'
import { t } from '../../l10n/library'
import { getRowId } from '../../records/fields'
import { isOn } from '../pageProps'
import { say } from '../texts'

export interface Notice {
	text: string
	/** Without it, the notice is about a failure. */
	isProgress?: boolean
	buttons?: { label: string, run: () => void }[]
}

/** The dialog that Try again opens names the rest. */
const NAMED_FAILURES = 3

export function describeFetching(page: PageProps, { done: count, total }: Progress): string {
	return total === null ? say(page, 'fetchingUncounted', { count }) : say(page, 'fetching', { count, total: counted(total).count })
}

/** What has become of operations whose dialog was closed before their end. */
export function listNotices(page: PageProps, { editing, changing, deletion, copying, importing, exporting, nameOf }: Operations): Notice[] {
	const describe = (text: unknown, row: Row, reason: string) => `${fillPlaceholders(String(text), { name: nameOf(row) })} ${reason}`
	const retry = (run: () => void) => ({ label: page.retryLabel ?? t('Try again'), run })
	const dismiss = (run: () => void) => ({ label: page.dismissLabel ?? t('Dismiss'), run })

	function describeRows(operation: RowOperation, text: unknown, canDismiss = true): Notice[] {
		return operation.lateFailures.value.map((failure) => ({
			text: describe(text, failure.row, failure.reason),
			buttons: canDismiss ? [dismiss(() => operation.dismiss(failure))] : undefined,
		}))
	}

	function describeRuns(operation: MassOperation, textsOf: (run: MassRun) => MassTexts, own: Record<string, unknown> = {}): Notice[] {
		return operation.unattended.value.map((run) => {
			const texts = textsOf(run)
			if (run.isRunning) {
				const progress = run.progress === undefined ? '…' : describeProgress(own.progressText, run.progress, run.rows.length)
				return {
					text: `${own.dialogTitle ?? texts.title()}: ${progress}`,
					isProgress: true,
					buttons: run.stop && [{ label: String(own.stopLabel ?? t('Stop')), run: run.stop }],
				}
			}
			const { failures, skipped, reason } = operation.readResult(run)
			const named = run.rows.flatMap((row) => {
				const cause = failures.get(String(getRowId(row, page.rowKey)))
				return cause ? `${nameOf(row)}: ${cause}` : []
			})
			const sentences = [
				failures.size > 0 && countText(own.errorText, texts.failed, failures.size),
				reason,
				...named.slice(0, NAMED_FAILURES),
				named.length > NAMED_FAILURES && '…',
				skipped.size > 0 && countText(own.stoppedText, describeStop, skipped.size),
			]
			const buttons = [retry(() => operation.reopen(run)), dismiss(() => operation.dismiss(run))]
			return { text: sentences.filter(Boolean).join('\n'), buttons }
		})
	}

	function describeTransfer({ lateFailure }: typeof importing | typeof exporting): Notice[] {
		return lateFailure.value ? [{ text: lateFailure.value, buttons: [dismiss(() => { lateFailure.value = '' })] }] : []
	}

	const conflictText = page.conflictText ?? t('Someone else has changed this item in the meantime.')

	return [
		...editing.lateFailures.value.map((failure) => ({
			text: describe(page.saveErrorText ?? t('"{name}" could not be saved.'), failure.row, failure.reason ?? conflictText),
			buttons: [retry(failure.reopen), dismiss(() => editing.dismiss(failure))],
		})),
		...describeRows(deletion.one, page.deleteDialogProps?.errorText ?? t('"{name}" could not be deleted.'), isOn(page, 'showDeleteAction')),
		...describeRows(copying.one, page.copyDialogProps?.errorText ?? t('"{name}" could not be copied.')),
		...describeRuns(deletion.many, () => MASS_DELETE_TEXTS, page.massDeleteDialogProps),
		...describeRuns(changing.many, changing.textsOf),
		...describeRuns(copying.many, () => MASS_COPY_TEXTS, page.massCopyDialogProps),
		...describeTransfer(importing),
		...describeTransfer(exporting),
	]
}
