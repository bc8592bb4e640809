export { registerTranslations } from './l10n/registerTranslations'
export { getContextMenuSettings, overrideContextMenuSettings } from './nextcloud/settings'

export type { MenuAction, MenuActionEvent, MenuCaption, MenuEntry, MenuErrorEvent, MenuSeparator, Visibility } from './menu/types'
export type { ContextMenuSettings } from './nextcloud/settings'

export * from './exports-store'
export * from './exports-page'
