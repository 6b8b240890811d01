# Stands in for the compiler while newlib is built: its arguments are GCC's whole command.
#
# GCC uses the FPU's registers for 64-bit copies, which would trap in a task that has none. So it is
# off for each file of libc that has no floating-point type.
extra=-mno-fpu
for argument; do
    case $argument in
    */libm/*.c) extra= ;;
    *.c) if grep -qwE 'double|float' "$argument"; then extra=; fi ;;
    esac
done
case " $* " in
*" -DINTEGER_ONLY "*) extra=-mno-fpu ;;
*/vfprintf.c*)
    # See formatting.c.
    extra="-D_vfprintf_r=cad_newlib_vfprintf_r -D_svfprintf_r=cad_newlib_svfprintf_r"
    extra="$extra -Dvfprintf=cad_newlib_vfprintf"
    ;;
esac
exec "$@" $extra
