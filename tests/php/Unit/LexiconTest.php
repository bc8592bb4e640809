<?php

declare(strict_types=1);

namespace OCA\ContextMenu\Tests\Unit;

use OCA\ContextMenu\Config\Lexicon;
use OCP\Config\Lexicon\Entry;
use OCP\Config\Lexicon\ILexicon;
use OCP\Config\Lexicon\Preset;
use PHPUnit\Framework\TestCase;

final class LexiconTest extends TestCase {
	protected function setUp(): void {
		if (!interface_exists(ILexicon::class)) {
			self::markTestSkipped('This version of Nextcloud has no config lexicon.');
		}
	}

	public function testItHoldsTheStoredKeysWithTheirTypesAndDefaults(): void {
		$describe = static fn (Entry $entry): array => [$entry->getKey(), $entry->getValueType()->name, $entry->getDefault(Preset::NONE)];
		$lexicon = new Lexicon();
		self::assertSame([['right_click_menus', 'BOOL', '1'], ['declared_actions', 'BOOL', '1']], array_map($describe, $lexicon->getAppConfigs()));
		self::assertSame([['right_click', 'STRING', 'default']], array_map($describe, $lexicon->getUserConfigs()));
	}

	public function testTheManualListsEveryKey(): void {
		$manual = file_get_contents(__DIR__ . '/../../../docs/app.md');
		$lexicon = new Lexicon();
		foreach ([...$lexicon->getAppConfigs(), ...$lexicon->getUserConfigs()] as $entry) {
			self::assertStringContainsString("| `{$entry->getKey()}` |", $manual);
		}
	}
}
