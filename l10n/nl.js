OC.L10N.register(
"context_menu",
{
	"Actions": "Acties",
	"Back": "Terug",
	"Could not load the actions": "Kon de acties niet laden",
	"Loading …": "Laden …",
	"No actions available": "Geen acties beschikbaar",
	"_{count} item selected_::_{count} items selected_": [
		"{count} item geselecteerd",
		"{count} items geselecteerd"
	]
},
"nplurals=2; plural=(n != 1);");
