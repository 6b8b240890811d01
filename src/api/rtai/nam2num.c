#include <rtai_nam2num.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define BASE 40U
#define MAX_LENGTH 6U
#define FIRST_NAME 2U
#define FIRST_NON_NAME 4096000003U
#define NO_NAME 0xFFFFFFFFU

/* The last digit stands for every other character. */
static const char upper_digits[] = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_@.$";

static uint32_t digit_of(char character)
{
    static const char lower_digits[] = "0123456789abcdefghijklmnopqrstuvwxyz_@.$";
    uint32_t digit = 0U;

    while ((digit < (BASE - 1U)) && (upper_digits[digit] != character) &&
           (lower_digits[digit] != character)) {
        digit++;
    }
    return digit;
}

unsigned long nam2num(const char *name)
{
    uint32_t number = 0U;

    if ((name == NULL) || (name[0] == '\0')) {
        return NO_NAME;
    }
    for (uint32_t at = 0U; (at < MAX_LENGTH) && (name[at] != '\0'); at++) {
        number = (number * BASE) + digit_of(name[at]);
    }
    return (unsigned long)number + FIRST_NAME;
}

void num2nam(unsigned long num, char *name)
{
    static const char no_name[] = "|null|";
    char text[MAX_LENGTH + 1U];
    size_t start = MAX_LENGTH;

    if (name == NULL) {
        return;
    }
    if ((num < FIRST_NAME) || (num >= FIRST_NON_NAME)) {
        (void)memcpy(name, no_name, sizeof(no_name));
        return;
    }
    unsigned long rest = num - FIRST_NAME;

    text[start] = '\0';
    while ((rest != 0U) && (start != 0U)) {
        start--;
        text[start] = upper_digits[rest % BASE];
        rest /= BASE;
    }
    (void)memcpy(name, &text[start], sizeof(text) - start);
}
