// eslint-disable-next-line import/no-unresolved, n/no-missing-import -- installed by the test
export { CnContextMenu, useContextMenu } from 'nextcloud-context-menu'
