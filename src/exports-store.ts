export { ApiError, genericError, networkError } from './nextcloud/ApiError'
export { buildHeaders } from './nextcloud/buildHeaders'
export { buildQueryString } from './nextcloud/buildQueryString'
export { createCrudStore } from './store/createCrudStore'
export { logsPlugin } from './store/logsPlugin'

export type { LogsActions, LogsGetters, LogsPluginOptions, LogsState } from './store/logsPlugin'
export type { CrudConfig, CrudPlugin, CrudStore, CrudStoreDefinition } from './store/types'
