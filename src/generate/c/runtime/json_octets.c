/* Octet strings and bits as `draftwright encode` and `decode` spell them. */
#include "json.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

#define MOST_BITS (INT64_C(1) << 27)

static const char hex_digits[] = "0123456789abcdefABCDEF";

/* ---- Reading ---- */

/* A copy in which each kind of white space, such as the no-break space of a pasted table, is a plain one or "\n". */
static char *spaced(json *node, const char *wanted)
{
    static const char *const spaces[] = {
        "\t", "\v", "\f", "\r", "\302\240", "\341\232\200", "\342\200\200", "\342\200\201", "\342\200\202", "\342\200\203",
        "\342\200\204", "\342\200\205", "\342\200\206", "\342\200\207", "\342\200\210", "\342\200\211", "\342\200\212",
        "\342\200\250", "\342\200\251", "\342\200\257", "\342\201\237", "\343\200\200", "\357\273\277",
    };
    if (node->type != JSON_STRING || strlen(node->text) != node->length) json_refuse(node, wanted);
    char *copy = (char *)json_allocate(node->length + 1, 1);
    memcpy(copy, node->text, node->length);
    for (size_t index = 0; index < sizeof spaces / sizeof *spaces; index++)
        for (char *at = copy; (at = strstr(at, spaces[index])) != NULL;) memset(at, ' ', strlen(spaces[index]));
    return copy;
}

/* Of a C array or string, the octets alone. */
static char *without_c(char *text)
{
    if (!strpbrk(text, "{\\/")) return text;
    for (char *at = text; (at = strchr(at, '/')) != NULL; at++) {
        const char *close = at[1] == '*' ? strstr(at + 2, "*/") : NULL;
        if (at[1] == '*') memset(at, ' ', close ? (size_t)(close + 2 - at) : strlen(at));
        else if (at[1] == '/') memset(at, ' ', strcspn(at, "\n"));
    }
    char *open = strchr(text, '{'), *close = strrchr(text, '}');
    if (open && close && close > open) {
        text = open + 1;
        *close = '\0';
    }
    for (char *at = text; *at; at++) {
        if ((at[0] == '\\' && at[1] == 'x') || (at[0] == '"' && at[1] == ';')) at[0] = at[1] = ' ';
        else if (*at == '"') *at = ' ';
    }
    return text;
}

static unsigned digit_value(char digit)
{
    return (unsigned)(digit & 15) + (digit > '9' ? 9 : 0);
}

/* Takes octets as people paste them: with or without 0x, spaces, colons, commas or dashes, or as C. */
static dw_octets parse_hex(json *node)
{
    static const char wanted[] = "must be octets in hex", separators[] = " \n:,_-";
    const char *at = without_c(spaced(node, wanted));
    uint8_t *octets = (uint8_t *)json_allocate(node->length / 2 + 1, 1);
    size_t count = 0;
    while (*(at += strspn(at, separators))) {
        size_t length = strcspn(at, separators);
        const bool has_prefix = length > 2 && at[0] == '0' && tolower((unsigned char)at[1]) == 'x';
        if (has_prefix) at += 2, length -= 2;
        if (strspn(at, hex_digits) < length || (length % 2 == 1 && !(has_prefix && length == 1))) json_refuse(node, wanted);
        if (length == 1) octets[count++] = (uint8_t)digit_value(*at++);
        for (; length >= 2; length -= 2, at += 2) octets[count++] = (uint8_t)(16 * digit_value(at[0]) + digit_value(at[1]));
    }
    return dw_octets_of(octets, count);
}

static bool parse_ipv4(const char *text, uint8_t *octets)
{
    for (int index = 0; index < 4; index++) {
        const size_t length = strspn(text, "0123456789");
        if (length < 1 || length > 3 || (length > 1 && text[0] == '0') || atoi(text) > 255) return false;
        if (text[length] != (index < 3 ? '.' : '\0')) return false;
        octets[index] = (uint8_t)atoi(text);
        text += length + 1;
    }
    return true;
}

static bool parse_ipv6(const char *text, uint8_t *octets)
{
    int count = 0, gap = -1;
    if (text[0] == ':' && text[1] == ':') gap = 0, text += 2;
    while (*text) {
        const size_t length = strspn(text, hex_digits);
        if (text[length] == '.') {
            if (count > 12 || !parse_ipv4(text, octets + count)) return false;
            count += 4;
            break;
        }
        if (length < 1 || length > 4 || count > 14) return false;
        unsigned group = 0;
        for (size_t index = 0; index < length; index++) group = 16 * group + digit_value(*text++);
        octets[count++] = (uint8_t)(group >> 8);
        octets[count++] = (uint8_t)group;
        if (text[0] == ':' && text[1] == ':' && gap < 0) gap = count, text += 2;
        else if (*text && (*text++ != ':' || !*text)) return false;
    }
    if (gap < 0 || count == 16) return gap < 0 && count == 16;
    memmove(octets + 16 - (count - gap), octets + gap, (size_t)(count - gap));
    memset(octets + gap, 0, (size_t)(16 - count));
    return true;
}

dw_octets json_octets(json *node, json_form form)
{
    if (node->type == JSON_OBJECT && node->length == 1) return parse_hex(json_get(node, "hex"));
    if (form == JSON_HEX || form == JSON_MAC) return parse_hex(node);
    if (node->type != JSON_STRING || node->has_lone_surrogate) json_refuse(node, "must be a string");
    if (form == JSON_TEXT) return dw_octets_of(node->text, node->length);
    uint8_t *octets = (uint8_t *)json_allocate(16, 1);
    if (strlen(node->text) != node->length || !(form == JSON_IPV4 ? parse_ipv4 : parse_ipv6)(node->text, octets))
        json_refuse(node, form == JSON_IPV4 ? "must be an IPv4 address" : "must be an IPv6 address");
    return dw_octets_of(octets, form == JSON_IPV4 ? 4 : 16);
}

static dw_reader parse_bits(json *node, const char *text, const char *separators, dw_order order)
{
    const size_t size = node->length / 8 + 1;
    dw_writer out = dw_writer_of((uint8_t *)json_allocate(size, 1), size, order, NULL);
    for (size_t index = 0; index < node->length; index++) {
        if (text[index] == '0' || text[index] == '1') dw_put(&out, text[index] == '1', 1, order);
        else if (!text[index] || !strchr(separators, text[index])) json_refuse(node, "must be a string of 0 and 1");
    }
    return dw_written(&out, 0);
}

dw_padding json_padding(json *node)
{
    if (!json_is_given(node) || node->type == JSON_NULL) return dw_reader_of(NULL, 0, DW_LSB_FIRST, NULL);
    if (node->type != JSON_STRING) json_refuse(node, "must be a string of 0 and 1");
    return parse_bits(node, node->text, "", DW_LSB_FIRST);
}

dw_reader json_received(json *object, dw_order order, dw_error *error)
{
    json *bits = json_get(object, "bits"), *hex = json_get(object, "hex");
    const dw_octets octets = json_is_given(hex) || !json_is_given(bits) ? parse_hex(hex) : dw_octets_of(NULL, 0);
    dw_reader in = dw_reader_of(octets.data, octets.length, order, NULL);
    if (json_is_given(bits)) {
        in = parse_bits(bits, spaced(bits, "must be a string of 0 and 1"), " \n_", order);
        if (octets.data && ((size_t)(in.size + 7) / 8 != octets.length || memcmp(in.data, octets.data, octets.length) != 0))
            json_refuse(hex, "disagrees with bits");
    }
    if (in.size > MOST_BITS) json_refuse(object, "has too many bits");
    in.error = error;
    return in;
}

/* ---- Printing ---- */

static void print_hex(const uint8_t *octets, size_t length, char separator)
{
    json_print("\"");
    for (size_t index = 0; index < length; index++) {
        if (index > 0) putchar(separator);
        putchar(hex_digits[octets[index] >> 4]);
        putchar(hex_digits[octets[index] & 15]);
    }
    putchar('"');
}

static void print_text(const uint8_t *octets, size_t length)
{
    size_t valid = 0, step;
    while (valid < length && (step = json_utf8_length(octets + valid, length - valid)) > 0) valid += step;
    if (valid == length) {
        json_print_string((const char *)octets, length);
        return;
    }
    json_print("{");
    json_print_key("hex");
    print_hex(octets, length, ' ');
    json_print_close('}');
}

/* As RFC 5952 has it: the first longest run of two or more zero groups is left out. */
static void print_ipv6(const uint8_t *octets)
{
    int gap = -1, longest = 1;
    for (int group = 0, run = 0; group < 8; group++) {
        run = octets[2 * group] == 0 && octets[2 * group + 1] == 0 ? run + 1 : 0;
        if (run > longest) longest = run, gap = group + 1 - run;
    }
    json_print("\"");
    for (int group = 0; group < 8; group++) {
        if (group == gap) {
            fputs("::", stdout);
            group += longest - 1;
        } else {
            const bool follows_gap = gap >= 0 && group == gap + longest;
            printf(group == 0 || follows_gap ? "%x" : ":%x", (unsigned)(octets[2 * group] << 8 | octets[2 * group + 1]));
        }
    }
    putchar('"');
}

void json_print_octets(const dw_octets *view, json_form form)
{
    uint8_t *octets = (uint8_t *)json_allocate(view->length + 1, 1), *next = octets;
    for (dw_octets rest = *view; dw_octets_next(&rest, next);) next++;
    if (form == JSON_TEXT) {
        print_text(octets, view->length);
    } else if (form == JSON_IPV6) {
        print_ipv6(octets);
    } else if (form == JSON_IPV4) {
        json_print("\"");
        printf("%d.%d.%d.%d\"", octets[0], octets[1], octets[2], octets[3]);
    } else {
        print_hex(octets, view->length, form == JSON_MAC ? ':' : ' ');
    }
}

void json_print_bits(dw_reader bits)
{
    json_print("\"");
    while (bits.position < bits.size) putchar(dw_take(&bits, 1, bits.order) ? '1' : '0');
    putchar('"');
}

void json_print_sent(const dw_writer *out)
{
    json_print("{");
    json_print_key("bits");
    json_print_bits(dw_written(out, 0));
    json_print_key("hex");
    print_hex(out->data, (size_t)(out->position + 7) / 8, ' ');
    json_print_close('}');
}
