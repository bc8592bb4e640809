<?php

declare(strict_types=1);

// Loads Nextcloud's public API for Psalm and PHPUnit: from the folder that NEXTCLOUD_OCP names, else from our declarations.

$loader = require __DIR__ . '/../../vendor/autoload.php';

$ocp = getenv('NEXTCLOUD_OCP');
if ($ocp) {
	$loader->addPsr4('OCP\\', $ocp);
} else {
	foreach (['base', 'framework', 'config', 'settings'] as $part) {
		require_once __DIR__ . "/ocp/$part.php";
	}
}
require_once __DIR__ . '/ocp/files.php';
