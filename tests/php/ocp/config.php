<?php

declare(strict_types=1);

// See base.php.

namespace OCP\Config {
	class BeforePreferenceSetEvent extends \OCP\EventDispatcher\Event {
		private bool $isValid = false;

		public function __construct(string $userId, private string $appId, private string $configKey, private string $configValue) {
		}

		public function getAppId(): string {
			return $this->appId;
		}

		public function getConfigKey(): string {
			return $this->configKey;
		}

		public function getConfigValue(): string {
			return $this->configValue;
		}

		public function isValid(): bool {
			return $this->isValid;
		}

		public function setValid(bool $valid): void {
			$this->isValid = $valid;
		}
	}

	enum ValueType {
		case BOOL;
		case STRING;
	}
}

namespace OCP\Config\Lexicon {
	use OCP\Config\ValueType;

	class Entry {
		public function __construct(private string $key, private ValueType $type, private string|bool $defaultRaw, string $definition) {
		}

		public function getDefault(Preset $preset): string {
			return is_bool($this->defaultRaw) ? (string)(int)$this->defaultRaw : $this->defaultRaw;
		}

		public function getKey(): string {
			return $this->key;
		}

		public function getValueType(): ValueType {
			return $this->type;
		}
	}

	interface ILexicon {
		/** @return Entry[] */
		public function getAppConfigs(): array;

		public function getStrictness(): Strictness;

		/** @return Entry[] */
		public function getUserConfigs(): array;
	}

	enum Preset {
		case NONE;
	}

	enum Strictness {
		case WARNING;
	}
}

namespace OCP\Exceptions {
	class AppConfigTypeConflictException extends \Exception {
	}
}
