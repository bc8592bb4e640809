<?php

declare(strict_types=1);

namespace OCA\ContextMenu\Settings;

use OCA\ContextMenu\Config\AdminSetting;
use OCA\ContextMenu\Config\SettingsStore;
use OCP\AppFramework\Services\InitialStateProvider;
use OCP\IUserSession;

/** Puts the settings into every page, public and login pages included, where the library reads them. */
final class SettingsState extends InitialStateProvider {
	public function __construct(
		private readonly SettingsStore $settings,
		private readonly IUserSession $session,
	) {
	}

	#[\Override]
	public function getKey(): string {
		return 'settings';
	}

	/** @return array{rightClickMenus: bool, declaredActions: bool} */
	#[\Override]
	public function getData(): array {
		return [
			'rightClickMenus' => $this->settings->hasRightClickMenus($this->session->getUser()?->getUID()),
			'declaredActions' => $this->settings->isOn(AdminSetting::DeclaredActions),
		];
	}
}
