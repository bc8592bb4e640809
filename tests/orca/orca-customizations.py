import orca.debug
import orca.settings

# The tests read the log while Orca runs.
orca.debug.debugFile.reconfigure(line_buffering=True)

# The log has what would be spoken, so no speaker and no braille display is needed.
orca.settings.speechFactoryModules = []
orca.settings.speechServerFactory = None
orca.settings.enableSound = False
orca.settings.enableBraille = False

# Reading a whole page aloud, or each key, would only bury what a key has caused.
orca.settings.sayAllOnLoad = False
orca.settings.enableKeyEcho = False
