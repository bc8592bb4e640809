<?php

declare(strict_types=1);

use OCA\ContextMenu\AppInfo\Application;
use OCP\Util;

Util::addScript(Application::APP_ID, 'context_menu-main');
?>
<div id="context-menu-app"></div>
