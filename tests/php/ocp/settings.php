<?php

declare(strict_types=1);

// See base.php.

namespace OCP\Settings {
	final class DeclarativeSettingsTypes {
		public const CHECKBOX = 'checkbox';
		public const SECTION_TYPE_ADMIN = 'admin';
		public const STORAGE_TYPE_EXTERNAL = 'external';
	}

	interface IDeclarativeSettingsForm {
		public function getSchema(): array;
	}

	interface IIconSection {
		/** @return string */
		public function getIcon();

		/** @return string */
		public function getID();

		/** @return string */
		public function getName();

		/** @return int */
		public function getPriority();
	}
}

namespace OCP\Settings\Events {
	abstract class FieldEvent extends \OCP\EventDispatcher\Event {
		public function __construct(\OCP\IUser $user, private string $app, string $formId, private string $fieldId, protected mixed $value = null) {
		}

		public function getApp(): string {
			return $this->app;
		}

		public function getFieldId(): string {
			return $this->fieldId;
		}

		public function getValue(): mixed {
			return $this->value;
		}
	}

	class DeclarativeSettingsGetValueEvent extends FieldEvent {
		public function setValue(mixed $value): void {
			$this->value = $value;
		}
	}

	class DeclarativeSettingsSetValueEvent extends FieldEvent {
	}
}
