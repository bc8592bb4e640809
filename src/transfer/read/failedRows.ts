// A file of failed rows gains a column with the reasons. The reader passes over it, but for the rows that it holds back.
import type { Cell } from './cells'
import type { FlawName, ImportMessages } from './flaws'
import { t } from '../../l10n/library'
import { Flaw } from './flaws'

export const problemHead = (): string => t('Import problem')

/** Plain ASCII, so that it lasts through any code page. */
const HOLD_MARK = '(!) '

/** What no longer shows once a row is written anew, and alone. Imported again as it is, such a row would go in wrong. */
export const VANISHING_FLAWS: readonly FlawName[] = [
	'strayQuote', 'tooManyCells', 'headerRow', 'totalsRow', 'noteRow', 'notRecord', 'repeatedId',
	'ambiguousNumber', 'lostDigits', 'formulaError', 'uncalculated',
]

export const heldRow = (): Flaw => new Flaw('heldRow', { column: problemHead() })

/** The cell that keeps a row out until the user has emptied it. */
export const writeHold = (reason: string, messages?: ImportMessages): string => `${HOLD_MARK}${reason} ${heldRow().describe(messages)}`

export const isHold = (cell: Cell): cell is string => typeof cell === 'string' && cell.startsWith(HOLD_MARK)
