/* towlower() and towupper() call these, which newlib has only with multibyte locales. */
#include <wchar.h>

wint_t _jp2uc_l(wint_t character, void *locale);
wint_t _uc2jp_l(wint_t character, void *locale) __attribute__((__alias__("_jp2uc_l")));

wint_t _jp2uc_l(wint_t character, void *locale)
{
    (void)locale;
    return character;
}
