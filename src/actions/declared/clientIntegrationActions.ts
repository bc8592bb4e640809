import type { MenuAction } from '../../menu/entries/types'
import type { Declaration, DeclaredActionItem } from './format'
import { getCapabilities } from '@nextcloud/capabilities'
import { buildRequest } from './buildRequest'
import { readDeclarations } from './readDeclarations'
import { getContextMenuSettings } from '../../nextcloud/settings'
import { runDeclaredAction } from './runDeclaredAction'

export interface ClientIntegrationOptions {
	/** The object that holds `client_integration`. Default: the page's capabilities. */
	capabilities?: unknown
}

function fitsType({ mimePrefixes }: Declaration, { mime }: DeclaredActionItem): boolean {
	return mimePrefixes.length === 0 || mimePrefixes.some((prefix) => mime?.toLowerCase().startsWith(prefix))
}

/** Menu entries for the file actions that server apps declare. Each shows its own progress, result and failure. */
export function clientIntegrationActions<T extends DeclaredActionItem = DeclaredActionItem>(
	options: ClientIntegrationOptions = {},
): MenuAction<T>[] {
	if (!getContextMenuSettings().declaredActions) {
		return []
	}
	const { capabilities = getCapabilities() } = options
	return readDeclarations(capabilities).map((declaration) => ({
		id: declaration.id,
		label: declaration.name,
		icon: declaration.icon,
		visible: (item) => Boolean(item) && fitsType(declaration, item) && buildRequest(declaration, item) !== null,
		handler: (item) => runDeclaredAction(declaration, item),
	}))
}
