OC.L10N.register(
"context_menu",
{
	"Actions": "الإجراءات",
	"Back": "رجوع",
	"Could not load the actions": "تعذّر تحميل الإجراءات",
	"Loading …": "جارٍ التحميل…",
	"No actions available": "لا توجد إجراءات متاحة",
	"_{count} item selected_::_{count} items selected_": [
		"تم تحديد {count} عنصر",
		"تم تحديد عنصر واحد ({count})",
		"تم تحديد عنصرين ({count})",
		"تم تحديد {count} عناصر",
		"تم تحديد {count} عنصرًا",
		"تم تحديد {count} عنصر"
	]
},
"nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 && n%100<=99 ? 4 : 5;");
