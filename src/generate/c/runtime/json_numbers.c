/* Numbers and choices as `draftwright encode` and `decode` spell them. */
#include "json.h"

#include <float.h>
#include <stdio.h>
#include <stdlib.h>

#define MOST_EXACT INT64_C(9007199254740991)
#define NUMBER_SIZE 48

/* ---- Numbers ---- */

static double magnitude(double number)
{
    return number < 0 ? -number : number;
}

/* The fewest digits that give the number back. */
static void format_number(double number, char *text)
{
    int digits = 0;
    for (; digits < 17; digits++) {
        snprintf(text, NUMBER_SIZE, "%.*e", digits, number);
        if (strtod(text, NULL) == number) break;
    }
    char *mark = strchr(text, 'e');
    const int exponent = mark ? atoi(mark + 1) : 0;
    if (exponent < -6 || exponent > 20) snprintf(mark, 16, "e%+d", exponent);
    else snprintf(text, NUMBER_SIZE, "%.*f", digits > exponent ? digits - exponent : 0, number + 0.0);
}

void json_print_number(double number)
{
    char text[NUMBER_SIZE];
    format_number(number, text);
    json_print(text);
}

bool json_flag(json *node)
{
    if (node->type != JSON_BOOLEAN) json_refuse(node, "must be true or false");
    return node->number != 0;
}

int64_t json_whole(json *node, int64_t least, int64_t most)
{
    const double number = node->number;
    if (node->type != JSON_NUMBER || magnitude(number) > (double)MOST_EXACT || number != (double)(int64_t)number)
        json_refuse(node, "must be a whole number");
    if ((int64_t)number < least || (int64_t)number > most) json_refuse(node, "is out of range");
    return (int64_t)number;
}

/* Dividing decimal fractions is off by a few units in the last place; more than that is off the grid. */
static double slack(double value, double scale, double offset)
{
    const double steps = 4 * DBL_EPSILON * (magnitude(value) + magnitude(offset)) / scale;
    return steps < 0.25 ? steps : 0.25;
}

int64_t json_scaled(json *node, double scale, double offset, bool rounds, int64_t least, int64_t most)
{
    const double exact = (node->number - offset) / scale, size = magnitude(exact);
    if (node->type != JSON_NUMBER) json_refuse(node, "must be a number");
    if (!(size < 1e18)) json_refuse(node, "is out of range");
    int64_t steps = (int64_t)size + (size - (double)(int64_t)size >= 0.5);
    if (exact < 0) steps = -steps;
    if (!rounds && magnitude(exact - (double)steps) > slack(node->number, scale, offset)) json_refuse(node, "lies between two steps");
    if (steps < least || steps > most) json_refuse(node, "is out of range");
    return steps;
}

void json_print_scaled(int64_t steps, double scale, double offset, bool is_exact)
{
    double value = (double)steps * scale + offset;
    for (int digits = 0; !is_exact && digits <= 17; digits++) {
        char text[400];
        snprintf(text, sizeof text, "%.*f", digits, value);
        const double rounded = strtod(text, NULL);
        is_exact = magnitude(rounded - value) / scale <= slack(value, scale, offset) / 2;
        if (is_exact) value = rounded;
    }
    json_print_number(value);
}

/* ---- Numbers of more than 53 bits: octets in two's complement, the lowest first ---- */

/* With this many spare octets, neither an offset nor a further digit overflows. */
#define SPARE_OCTETS 9

static void add(uint8_t *number, size_t size, int64_t term)
{
    unsigned carry = 0;
    for (size_t index = 0; index < size; index++, carry >>= 8) {
        carry += number[index] + (unsigned)(index < 8 ? (uint64_t)term >> 8 * index & 0xff : term < 0 ? 0xff : 0);
        number[index] = (uint8_t)carry;
    }
}

static void negate(uint8_t *number, size_t size)
{
    for (size_t index = 0; index < size; index++) number[index] ^= 0xff;
    add(number, size, 1);
}

static void parse_decimal(json *node, uint8_t *number, size_t size)
{
    const size_t first = node->text[0] == '-';
    if (first == node->length || first + strspn(node->text + first, "0123456789") != node->length)
        json_refuse(node, "must be a whole number");
    for (size_t at = first; at < node->length; at++) {
        unsigned carry = (unsigned)(node->text[at] - '0');
        for (size_t index = 0; index < size; index++, carry >>= 8) number[index] = (uint8_t)(carry += 10u * number[index]);
        if (number[size - 1] != 0) json_refuse(node, "is out of range");
    }
    if (first) negate(number, size);
}

void json_wide(json *node, unsigned width, bool is_signed, int64_t offset, uint8_t *steps)
{
    const size_t own = (width + 7) / 8, size = own + SPARE_OCTETS;
    uint8_t *number = (uint8_t *)json_allocate(size, 1);
    if (node->type == JSON_STRING) parse_decimal(node, number, size);
    else add(number, size, json_whole(node, -MOST_EXACT, MOST_EXACT));
    add(number, size, -offset);
    const int sign = is_signed ? number[size - 1] >> 7 : 0;
    for (size_t bit = width - is_signed; bit < 8 * size; bit++)
        if ((number[bit / 8] >> bit % 8 & 1) != sign) json_refuse(node, "is out of range");
    memcpy(steps, number, own);
}

void json_widen(uint64_t code, uint8_t *number, size_t size)
{
    for (size_t index = 0; index < size; index++, code >>= 8) number[index] = (uint8_t)code;
}

uint64_t json_narrowed(const uint8_t *number)
{
    return dw_load(number, DW_LSB_FIRST, 0, 64, DW_LSB_FIRST);
}

uint64_t json_long(json *node, unsigned width, bool is_signed, int64_t offset)
{
    uint8_t steps[8];
    json_wide(node, width, is_signed, offset, steps);
    return dw_load(steps, DW_LSB_FIRST, 0, width, DW_LSB_FIRST);
}

void json_print_wide(const uint8_t *steps, size_t own, bool is_signed, int64_t offset)
{
    size_t size = own + SPARE_OCTETS;
    uint8_t *number = (uint8_t *)json_allocate(size, 1);
    char *end = (char *)json_allocate(size, 3) + 3 * size, *first = end;
    memset(number, is_signed && steps[own - 1] >> 7 ? 0xff : 0, size);
    memcpy(number, steps, own);
    add(number, size, offset);
    const bool is_negative = number[size - 1] >> 7;
    if (is_negative) negate(number, size);
    do {
        unsigned rest = 0;
        for (size_t index = size; index-- > 0; rest %= 10) number[index] = (uint8_t)((rest = rest << 8 | number[index]) / 10);
        *--first = (char)('0' + rest);
        while (size > 0 && number[size - 1] == 0) size--;
    } while (size > 0);
    if (is_negative) *--first = '-';
    json_print_string(first, (size_t)(end - first));
}

void json_print_long(uint64_t steps, bool is_signed, int64_t offset)
{
    uint8_t number[8];
    json_widen(steps, number, sizeof number);
    json_print_wide(number, sizeof number, is_signed, offset);
}

/* ---- Choices ---- */

static const json_choice *choice_of(const json_choice *choices, uint64_t code)
{
    while (choices->name && choices->code != code) choices++;
    return choices->name ? choices : NULL;
}

uint64_t json_chosen(json *node, const json_choice *choices, unsigned kept_width)
{
    char number[NUMBER_SIZE] = "";
    if (node->type == JSON_OBJECT && node->length == 1 && kept_width > 0) {
        const uint64_t code = (uint64_t)json_whole(json_get(node, "reserved"), 0, (INT64_C(1) << kept_width) - 1);
        if (choice_of(choices, code)) json_refuse(node, "has a code that is not reserved");
        return code;
    }
    if (node->type == JSON_NUMBER) format_number(node->number, number);
    for (; choices->name; choices++) {
        if (node->type == JSON_NUMBER && strcmp(choices->name, number) == 0) break;
        if (node->type == JSON_STRING && strlen(choices->name) == node->length && strcmp(choices->name, node->text) == 0) break;
    }
    if (!choices->name) json_refuse(node, "is none of its choices");
    return choices->code;
}

static void print_record(const char *key, double number)
{
    json_print("{");
    json_print_key(key);
    json_print_number(number);
    json_print_close('}');
}

void json_print_chosen(uint64_t code, const json_choice *choices)
{
    const json_choice *choice = choice_of(choices, code);
    if (!choice) print_record("reserved", (double)code);
    else if (choice->is_number) json_print(choice->name);
    else json_print_string(choice->name, strlen(choice->name));
}

/* ---- Variable-length integers ---- */

dw_varint json_varint(json *node)
{
    json *value = node->type == JSON_OBJECT ? json_get(node, "value") : node, *octets = json_get(node, "octets");
    dw_varint varint;
    if (node->type == JSON_OBJECT) json_expect_no_more(node);
    if (value->type == JSON_STRING && (value->length > 20 || value->text[0] == '-')) json_refuse(value, "is out of range");
    varint.value = json_long(value, 64, false, 0);
    varint.octets = (uint8_t)(json_is_given(octets) ? json_whole(octets, 1, 10) : 0);
    return varint;
}

uint8_t json_varint_size(json *node)
{
    if (!json_is_given(node)) return 0;
    if (!json_has_key(json_only(node), "octets")) json_refuse(node, "is set by the encoder");
    return (uint8_t)json_whole(node->first, 1, 10);
}

void json_print_varint(dw_varint varint)
{
    if (varint.octets > 0) {
        json_print("{");
        json_print_key("value");
    }
    if (varint.value > (uint64_t)MOST_EXACT) json_print_long(varint.value, false, 0);
    else json_print_number((double)varint.value);
    if (varint.octets > 0) {
        json_print_key("octets");
        json_print_number(varint.octets);
        json_print_close('}');
    }
}

void json_print_varint_size(uint8_t octets)
{
    print_record("octets", octets);
}
