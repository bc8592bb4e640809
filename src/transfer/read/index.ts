// What the import dialog loads when its first file is chosen.
export { convertTable } from './convertTable'
export { CODE_PAGE_NAMES } from './guessCodePage'
export { matchColumns, problemHead } from './matchColumns'
export { openFile } from './openFile'
export { columnLetter } from './table'
