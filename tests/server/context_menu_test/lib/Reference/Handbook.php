<?php

declare(strict_types=1);

namespace OCA\ContextMenuTest\Reference;

use OCP\Collaboration\Reference\ADiscoverableReferenceProvider;
use OCP\Collaboration\Reference\IReference;
use OCP\IURLGenerator;

/** A Smart Picker provider. Its picker is in js/picker.js. */
final class Handbook extends ADiscoverableReferenceProvider {
	public function __construct(
		private readonly IURLGenerator $urls,
	) {
	}

	public function getId(): string {
		return 'context_menu_test';
	}

	public function getTitle(): string {
		return 'Handbook';
	}

	public function getOrder(): int {
		return 10;
	}

	public function getIconUrl(): string {
		return $this->urls->imagePath('core', 'actions/info.svg');
	}

	public function matchReference(string $referenceText): bool {
		return false;
	}

	public function resolveReference(string $referenceText): ?IReference {
		return null;
	}

	public function getCachePrefix(string $referenceId): string {
		return '';
	}

	public function getCacheKey(string $referenceId): ?string {
		return null;
	}
}
