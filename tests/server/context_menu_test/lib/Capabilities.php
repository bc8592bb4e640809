<?php

declare(strict_types=1);

namespace OCA\ContextMenuTest;

use OCP\Capabilities\ICapability;
use OCP\IURLGenerator;

final class Capabilities implements ICapability {
	private const API = '/ocs/v2.php/apps/context_menu_test';

	public function __construct(
		private readonly IURLGenerator $urls,
	) {
	}

	public function getCapabilities(): array {
		$icon = $this->urls->imagePath('core', 'actions/info.svg');
		// Real apps send addresses with and without the web root, so these do too.
		$withRoot = $this->urls->getWebroot() . self::API;
		return ['client_integration' => [
			'context_menu_test_malformed' => ['version' => 0.1, 'context-menu' => 'not a list'],
			'context_menu_test_newer' => ['version' => 0.2, 'context-menu' => [['name' => 'From a newer app', 'url' => self::API . '/refuse']]],
			'context_menu_test' => ['version' => 0.1, 'context-menu' => [
				['name' => 'Make a copy', 'url' => self::API . '/copy', 'method' => 'POST', 'params' => ['path' => '{filePath}'], 'mimetype_filters' => 'text/, audio/', 'icon' => $icon],
				['name' => 'Describe', 'url' => $withRoot . '/describe/{fileId}?path={filePath}', 'icon' => $icon],
				['name' => 'Refuse', 'url' => self::API . '/refuse', 'mimetype_filters' => 'httpd/unix-directory'],
			]],
		]];
	}
}
