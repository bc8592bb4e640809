<?php

declare(strict_types=1);

// The part of Nextcloud's public API that the app uses, for machines that cannot install nextcloud/ocp.

namespace OCP {
	interface IL10N {
		public function t(string $text, array $parameters = []): string;
	}

	interface IRequest {
	}

	interface IURLGenerator {
		public function imagePath(string $appName, string $file): string;
	}

	interface IUser {
		/** @return string */
		public function getUID();
	}

	interface IUserSession {
		/** @return IUser|null */
		public function getUser();
	}

	class Util {
		public static function addScript(string $application, ?string $file = null): void {
		}
	}
}

namespace OCP\EventDispatcher {
	class Event {
	}

	interface IEventDispatcher {
		public function dispatchTyped(Event $event): void;
	}

	/** @template T of Event */
	interface IEventListener {
		/** @psalm-param T $event */
		public function handle(Event $event): void;
	}
}

namespace OCP\Collaboration\Reference {
	class RenderReferenceEvent extends \OCP\EventDispatcher\Event {
	}
}

namespace OCP\Collaboration\Resources {
	class LoadAdditionalScriptsEvent extends \OCP\EventDispatcher\Event {
	}
}
