/* eslint-disable camelcase, prefer-const, @typescript-eslint/no-unused-vars -- webpack reads these variables */
import { getCSPNonce } from '@nextcloud/auth'
import { generateFilePath } from '@nextcloud/router'
import { APP_ID } from './l10n'

declare let __webpack_nonce__: string | undefined
declare let __webpack_public_path__: string

// The content security policy refuses a chunk without the nonce, and only the server knows the web root and the apps folder.
__webpack_nonce__ = getCSPNonce()
__webpack_public_path__ = generateFilePath(APP_ID, '', 'js/')
