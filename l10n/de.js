OC.L10N.register(
"context_menu",
{
	"Actions": "Aktionen",
	"Back": "Zurück",
	"Could not load the actions": "Aktionen konnten nicht geladen werden",
	"Loading …": "Wird geladen …",
	"No actions available": "Keine Aktionen verfügbar",
	"_{count} item selected_::_{count} items selected_": [
		"{count} Element ausgewählt",
		"{count} Elemente ausgewählt"
	]
},
"nplurals=2; plural=(n != 1);");
