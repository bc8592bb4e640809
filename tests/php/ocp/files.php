<?php

declare(strict_types=1);

// The event of the Files app that the app dispatches. nextcloud/ocp does not have it.

namespace OCA\Files\Event;

class LoadAdditionalScriptsEvent extends \OCP\EventDispatcher\Event {
}
