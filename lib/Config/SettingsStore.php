<?php

declare(strict_types=1);

namespace OCA\ContextMenu\Config;

use OCP\AppFramework\Services\IAppConfig;
use OCP\Exceptions\AppConfigTypeConflictException;

/** Reads and writes the settings. It passes the defaults itself, since servers before 32 have no lexicon to supply them. */
final class SettingsStore {
	public function __construct(
		private readonly IAppConfig $config,
	) {
	}

	public function isOn(AdminSetting $setting): bool {
		try {
			return $this->config->getAppValueBool($setting->value, AdminSetting::DEFAULT);
		} catch (AppConfigTypeConflictException) {
			// Without a lexicon `occ` can store any type. Every page reads this, and none may break over it.
			return AdminSetting::DEFAULT;
		}
	}

	public function set(AdminSetting $setting, bool $isOn): void {
		try {
			$this->config->setAppValueBool($setting->value, $isOn);
		} catch (AppConfigTypeConflictException) {
			$this->config->deleteAppValue($setting->value);
			$this->config->setAppValueBool($setting->value, $isOn);
		}
	}

	/** The user's own choice, else the admin's. A guest has no id. */
	public function hasRightClickMenus(?string $userId): bool {
		$stored = $userId === null ? '' : $this->config->getUserValue($userId, RightClickPreference::KEY);
		return match (RightClickPreference::tryFrom($stored) ?? RightClickPreference::DEFAULT) {
			RightClickPreference::App => true,
			RightClickPreference::Browser => false,
			RightClickPreference::FollowAdmin => $this->isOn(AdminSetting::RightClickMenus),
		};
	}
}
