/* JSON's syntax, and the memory of one line. */
#include "json.h"

#include <stdio.h>
#include <stdlib.h>

#define MOST_DEPTH 1000

jmp_buf json_refused;
char json_reason[1024];

/* ---- Refusals ---- */

static void add_reason(const char *text)
{
    const size_t used = strlen(json_reason);
    snprintf(json_reason + used, sizeof json_reason - used, "%s", text);
}

static void add_path(const json *node)
{
    char index[24];
    if (!node || !node->parent) return;
    add_path(node->parent);
    if (json_reason[0]) add_reason(".");
    snprintf(index, sizeof index, "%zu", node->index);
    add_reason(node->key ? node->key : index);
}

static void leave(const char *message)
{
    add_reason(json_reason[0] ? " " : "The value ");
    add_reason(message);
    add_reason(".");
    longjmp(json_refused, 1);
}

void json_refuse(const json *node, const char *message)
{
    json_reason[0] = '\0';
    add_path(node);
    leave(node && !json_is_given(node) ? "is missing" : message);
}

void json_refuse_for(const dw_error *error)
{
    snprintf(json_reason, sizeof json_reason, "%s", error->field);
    leave(error->message);
}

/* ---- Memory ---- */

typedef union block {
    union block *next;
    long double alignment;
} block;

static block *blocks;

void *json_allocate(size_t count, size_t size)
{
    block *made = count < SIZE_MAX / 2 / size ? (block *)calloc(1, sizeof(block) + count * size) : NULL;
    if (!made) {
        fputs("There is not enough memory.\n", stderr);
        exit(2);
    }
    made->next = blocks;
    blocks = made;
    return made + 1;
}

void json_release(void)
{
    while (blocks) {
        block *next = blocks->next;
        free(blocks);
        blocks = next;
    }
}

/* ---- Parsing ---- */

typedef struct source {
    const char *at, *end;
} source;

static void expect(bool condition)
{
    if (!condition) json_refuse(NULL, "is not JSON");
}

static bool eat(source *in, const char *word)
{
    const size_t length = strlen(word);
    if ((size_t)(in->end - in->at) < length || memcmp(in->at, word, length) != 0) return false;
    in->at += length;
    return true;
}

static size_t eat_any(source *in, const char *characters)
{
    const char *start = in->at;
    while (in->at < in->end && *in->at && strchr(characters, *in->at)) in->at++;
    return (size_t)(in->at - start);
}

static bool eat_mark(source *in, const char *mark)
{
    eat_any(in, " \t\r\n");
    return eat(in, mark);
}

static unsigned long parse_code_unit(source *in)
{
    char digits[5] = "";
    expect(in->end - in->at >= 4);
    memcpy(digits, in->at, 4);
    expect(strspn(digits, "0123456789abcdefABCDEF") == 4);
    in->at += 4;
    return strtoul(digits, NULL, 16);
}

static char *parse_code_point(source *in, char *to, json *string)
{
    unsigned long code = parse_code_unit(in);
    source ahead = *in;
    if (code >> 10 == 0x36 && eat(&ahead, "\\u")) {
        const unsigned long low = parse_code_unit(&ahead);
        if (low >> 10 == 0x37) {
            code = 0x10000 + ((code & 0x3ff) << 10 | (low & 0x3ff));
            *in = ahead;
        }
    }
    if (code >> 11 == 0x1b) string->has_lone_surrogate = true;
    int later = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *to++ = (char)(later == 0 ? code : (0xff80u >> later & 0xff) | code >> 6 * later);
    while (later-- > 0) *to++ = (char)(0x80 | (code >> 6 * later & 0x3f));
    return to;
}

/* After its opening quote. */
static void parse_string(source *in, json *string)
{
    static const char escapes[] = "\"\\/bfnrt", meant[] = "\"\\/\b\f\n\r\t";
    size_t most = 0;
    while (most < (size_t)(in->end - in->at) && in->at[most] != '"') most += in->at[most] == '\\' ? 2 : 1;
    char *to = (char *)json_allocate(most + 1, 1);
    string->type = JSON_STRING;
    string->text = to;
    while (!eat(in, "\"")) {
        expect(in->at < in->end && (uint8_t)*in->at >= 0x20);
        if (eat(in, "\\u")) {
            to = parse_code_point(in, to, string);
        } else if (eat(in, "\\")) {
            const char *escape = in->at < in->end && *in->at ? strchr(escapes, *in->at++) : NULL;
            expect(escape != NULL);
            *to++ = meant[escape - escapes];
        } else {
            *to++ = *in->at++;
        }
    }
    string->length = (size_t)(to - string->text);
}

static void parse_number(source *in, json *number)
{
    static const char digits[] = "0123456789";
    const char *start = in->at;
    eat(in, "-");
    expect(eat(in, "0") || eat_any(in, digits) > 0);
    if (eat(in, ".")) expect(eat_any(in, digits) > 0);
    if (eat(in, "e") || eat(in, "E")) expect(eat_any(in, "+-") <= 1 && eat_any(in, digits) > 0);
    char *copy = (char *)json_allocate((size_t)(in->at - start) + 1, 1);
    memcpy(copy, start, (size_t)(in->at - start));
    number->type = JSON_NUMBER;
    number->number = strtod(copy, NULL);
}

static void parse_value(source *in, json *node, unsigned depth);

static void parse_key(source *in, json *member)
{
    json key;
    memset(&key, 0, sizeof key);
    expect(eat_mark(in, "\""));
    parse_string(in, &key);
    expect(eat_mark(in, ":"));
    member->key = key.text;
    member->key_length = key.length;
    member->type = JSON_NULL;
    for (const json *other = member->parent->first; other != member; other = other->next)
        if (other->key_length == key.length && memcmp(other->key, key.text, key.length) == 0) json_refuse(member, "is given twice");
}

static void parse_children(source *in, json *node, json_type type, unsigned depth)
{
    const char *close = type == JSON_OBJECT ? "}" : "]";
    json **link = &node->first;
    node->type = type;
    if (depth > MOST_DEPTH) json_refuse(NULL, "is nested too deeply");
    if (eat_mark(in, close)) return;
    do {
        json *child = *link = (json *)json_allocate(1, sizeof(json));
        child->parent = node;
        child->index = node->length++;
        if (type == JSON_OBJECT) parse_key(in, child);
        parse_value(in, child, depth + 1);
        link = &child->next;
    } while (eat_mark(in, ","));
    expect(eat_mark(in, close));
}

static void parse_value(source *in, json *node, unsigned depth)
{
    if (eat_mark(in, "{")) parse_children(in, node, JSON_OBJECT, depth);
    else if (eat(in, "[")) parse_children(in, node, JSON_ARRAY, depth);
    else if (eat(in, "\"")) parse_string(in, node);
    else if (eat(in, "null")) node->type = JSON_NULL;
    else if (eat(in, "false")) node->type = JSON_BOOLEAN;
    else if (eat(in, "true")) node->type = JSON_BOOLEAN, node->number = 1;
    else parse_number(in, node);
}

json *json_parse(const char *text, size_t length)
{
    source in = {text, text + length};
    json *root = (json *)json_allocate(1, sizeof(json));
    parse_value(&in, root, 0);
    eat_any(&in, " \t\r\n");
    expect(in.at == in.end);
    return root;
}

size_t json_utf8_length(const uint8_t *text, size_t left)
{
    const uint8_t lead = text[0];
    const size_t length = lead < 0x80 ? 1 : lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0;
    if (length > left) return 0;
    for (size_t index = 1; index < length; index++)
        if (text[index] >> 6 != 2) return 0;
    if ((lead == 0xe0 && text[1] < 0xa0) || (lead == 0xed && text[1] >= 0xa0)) return 0;
    if ((lead == 0xf0 && text[1] < 0x90) || (lead == 0xf4 && text[1] >= 0x90)) return 0;
    return length;
}

/* ---- Looking up ---- */

bool json_has_key(const json *member, const char *key)
{
    return member->key_length == strlen(key) && memcmp(member->key, key, member->key_length) == 0;
}

json *json_get(json *object, const char *key)
{
    json *member = object->type == JSON_OBJECT ? object->first : NULL;
    while (member && !json_has_key(member, key)) member = member->next;
    if (!member) {
        member = (json *)json_allocate(1, sizeof(json));
        member->parent = object;
        member->key = key;
    }
    member->is_used = true;
    return member;
}

void json_expect_object(json *node)
{
    if (json_is_given(node) && node->type != JSON_OBJECT) json_refuse(node, "must be an object of field values");
}

void json_expect_array(json *node)
{
    if (node->type != JSON_ARRAY) json_refuse(node, "must be a list");
}

void json_expect_absent(json *node, const char *message)
{
    if (json_is_given(node)) json_refuse(node, message);
}

void json_expect_no_more(json *object)
{
    for (const json *member = object->first; member; member = member->next)
        if (!member->is_used) json_refuse(member, "is no field that takes a value");
}

json *json_only(json *object)
{
    if (object->type != JSON_OBJECT || object->length != 1) json_refuse(object, "must be an object with one key");
    return object->first;
}

json *json_or(json *node, const char *fallback)
{
    return json_is_given(node) ? node : json_parse(fallback, strlen(fallback));
}

bool json_equals(const json *node, const char *other)
{
    const json *wanted = json_parse(other, strlen(other));
    if (node->type != wanted->type || node->length != wanted->length) return false;
    return node->type == JSON_NUMBER ? node->number == wanted->number : memcmp(node->text, wanted->text, node->length) == 0;
}

/* ---- Printing ---- */

static bool needs_comma;

void json_print(const char *text)
{
    if (needs_comma) putchar(',');
    fputs(text, stdout);
    needs_comma = strcmp(text, "{") != 0 && strcmp(text, "[") != 0;
}

void json_print_key(const char *key)
{
    json_print_string(key, strlen(key));
    putchar(':');
    needs_comma = false;
}

void json_print_close(char bracket)
{
    putchar(bracket);
    needs_comma = true;
}

void json_print_string(const char *text, size_t length)
{
    static const char special[] = "\"\\\b\f\n\r\t", escapes[] = "\"\\bfnrt";
    json_print("\"");
    for (size_t index = 0, step; index < length; index += step > 0 ? step : 1) {
        const char *escaped = text[index] ? strchr(special, text[index]) : NULL;
        step = json_utf8_length((const uint8_t *)text + index, length - index);
        if (escaped) printf("\\%c", escapes[escaped - special]);
        else if (step == 0) fputs("\\ufffd", stdout);
        else if ((uint8_t)text[index] < 0x20) printf("\\u%04x", (unsigned)text[index]);
        else fwrite(text + index, 1, step, stdout);
    }
    putchar('"');
}

void json_print_line_end(void)
{
    putchar('\n');
    fflush(stdout);
    needs_comma = false;
}
