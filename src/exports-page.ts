export { default as CnDataTable } from './components/CnDataTable.vue'
export { default as CnDeleteDialog } from './components/CnDeleteDialog.vue'
export { default as CnIndexPage } from './components/CnIndexPage.vue'
export { default as CnPagination } from './components/CnPagination.vue'

export type { ColumnOverrides, DeleteResult, PageSizeOption, Pagination, RowId, SortOrder, TableColumn, TableSchema, TableSort } from './table/types'
