/*
 * Newlib's full printf uses the FPU whatever the format. So a format without a floating-point
 * conversion goes to the one for integers. newlib.py gives the full one the names below.
 */
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

int cad_newlib_vfprintf_r(struct _reent *state, FILE *stream, const char *format, va_list list);
int cad_newlib_svfprintf_r(struct _reent *state, FILE *stream, const char *format, va_list list);
int _svfiprintf_r(struct _reent *state, FILE *stream, const char *format, va_list list);
int _svfprintf_r(struct _reent *state, FILE *stream, const char *format, va_list list);

static bool converts_floating_point(const char *format)
{
    for (const char *at = strchr(format, '%'); at != NULL; at = strchr(&at[1], '%')) {
        at += 1U + strspn(&at[1], "0123456789$#+-'.* hlLqjzt");
        if (*at == '\0') {
            break;
        }
        if (strchr("aAeEfFgG", *at) != NULL) {
            return true;
        }
    }
    return false;
}

int _vfprintf_r(struct _reent *state, FILE *stream, const char *format, va_list list)
{
    return (converts_floating_point(format) ? cad_newlib_vfprintf_r : _vfiprintf_r)(state, stream,
                                                                                    format, list);
}

int _svfprintf_r(struct _reent *state, FILE *stream, const char *format, va_list list)
{
    return (converts_floating_point(format) ? cad_newlib_svfprintf_r : _svfiprintf_r)(state, stream,
                                                                                      format, list);
}

int vfprintf(FILE *stream, const char *format, va_list list)
{
    return _vfprintf_r(_REENT, stream, format, list);
}
