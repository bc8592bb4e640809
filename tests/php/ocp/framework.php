<?php

declare(strict_types=1);

// See base.php.

namespace OCP\AppFramework {
	class App {
		public function __construct(string $appName) {
		}
	}

	abstract class Controller {
		public function __construct(string $appName, \OCP\IRequest $request) {
		}
	}
}

namespace OCP\AppFramework\Bootstrap {
	interface IBootContext {
	}

	interface IBootstrap {
		public function register(IRegistrationContext $context): void;

		public function boot(IBootContext $context): void;
	}

	interface IRegistrationContext {
		/** @param class-string<\OCP\Config\Lexicon\ILexicon> $configLexiconClass */
		public function registerConfigLexicon(string $configLexiconClass): void;

		/** @param class-string<\OCP\Settings\IDeclarativeSettingsForm> $declarativeSettingsClass */
		public function registerDeclarativeSettings(string $declarativeSettingsClass): void;

		/**
		 * @template T of \OCP\EventDispatcher\Event
		 * @param class-string<T> $event
		 * @param class-string<\OCP\EventDispatcher\IEventListener<T>> $listener
		 */
		public function registerEventListener(string $event, string $listener, int $priority = 0): void;

		/** @param class-string<\OCP\AppFramework\Services\InitialStateProvider> $class */
		public function registerInitialStateProvider(string $class): void;
	}
}

namespace OCP\AppFramework\Http {
	class TemplateResponse {
		public function __construct(string $appName, string $templateName, array $params = []) {
		}
	}
}

namespace OCP\AppFramework\Http\Attribute {
	#[\Attribute]
	class FrontpageRoute {
		public function __construct(string $verb, string $url) {
		}
	}

	#[\Attribute]
	class NoAdminRequired {
	}

	#[\Attribute]
	class NoCSRFRequired {
	}
}

namespace OCP\AppFramework\Services {
	interface IAppConfig {
		public function deleteAppValue(string $key): void;

		public function getAppValueBool(string $key, bool $default = false): bool;

		public function getUserValue(string $userId, string $key, string $default = ''): string;

		public function setAppValueBool(string $key, bool $value): bool;
	}

	abstract class InitialStateProvider {
		abstract public function getKey(): string;

		/** @return mixed */
		abstract public function getData();
	}
}
