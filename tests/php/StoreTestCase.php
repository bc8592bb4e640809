<?php

declare(strict_types=1);

namespace OCA\ContextMenu\Tests;

use OCA\ContextMenu\Config\SettingsStore;
use OCP\AppFramework\Services\IAppConfig;
use OCP\Exceptions\AppConfigTypeConflictException;
use PHPUnit\Framework\TestCase;

/** A store over the config of a server without a lexicon: a missing key gives the caller's default. */
abstract class StoreTestCase extends TestCase {
	/** @var array<string, bool|string> */
	protected array $appValues = [];
	/** @var array<string, array<string, string>> */
	protected array $userValues = [];

	protected function store(): SettingsStore {
		$config = $this->createStub(IAppConfig::class);
		$config->method('getAppValueBool')->willReturnCallback($this->readBool(...));
		$config->method('setAppValueBool')->willReturnCallback(function (string $key, bool $value): bool {
			$this->readBool($key, false);
			$this->appValues[$key] = $value;
			return true;
		});
		$config->method('deleteAppValue')->willReturnCallback(function (string $key): void {
			unset($this->appValues[$key]);
		});
		$config->method('getUserValue')->willReturnCallback(
			fn (string $userId, string $key, string $default): string => $this->userValues[$userId][$key] ?? $default,
		);
		return new SettingsStore($config);
	}

	private function readBool(string $key, bool $default): bool {
		$value = $this->appValues[$key] ?? $default;
		return is_bool($value) ? $value : throw new AppConfigTypeConflictException();
	}
}
