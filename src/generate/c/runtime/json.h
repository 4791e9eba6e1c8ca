/* The JSON of `main`. The layouts need none of it. */
#ifndef DW_JSON_H
#define DW_JSON_H

#include <setjmp.h>

#include "runtime.h"

typedef enum json_type { JSON_ABSENT, JSON_NULL, JSON_BOOLEAN, JSON_NUMBER, JSON_STRING, JSON_ARRAY, JSON_OBJECT } json_type;

typedef struct json {
    json_type type;
    double number;
    const char *text;
    size_t length; /* Of a string in octets, or the number of children. */
    const char *key;
    size_t key_length, index;
    struct json *parent, *first, *next;
    bool is_used, has_lone_surrogate;
} json;

/* ---- Syntax: json.c ---- */

/* A refusal jumps here, and leaves its reason in json_reason. */
extern jmp_buf json_refused;
extern char json_reason[1024];

void json_refuse(const json *node, const char *message);
void json_refuse_for(const dw_error *error);

/* Zeroed memory, which lasts until json_release(). */
void *json_allocate(size_t count, size_t size);
void json_release(void);

json *json_parse(const char *text, size_t length);
/* The length of the UTF-8 sequence that starts here, or 0 if there is none. */
size_t json_utf8_length(const uint8_t *text, size_t left);

static inline bool json_is_given(const json *node)
{
    return node->type != JSON_ABSENT;
}

/* Never NULL: an absent member has a node too, so that a refusal can name it. */
json *json_get(json *object, const char *key);
/* An absent object is an empty one. */
void json_expect_object(json *node);
void json_expect_array(json *node);
void json_expect_absent(json *node, const char *message);
/* Refuses a member that json_get() was not asked for. */
void json_expect_no_more(json *object);
/* The only member of an object. */
json *json_only(json *object);
bool json_has_key(const json *member, const char *key);
/* `fallback` is JSON. */
json *json_or(json *node, const char *fallback);
/* Whether it is the string or the number that this JSON has. */
bool json_equals(const json *node, const char *other);

/* Commas come by themselves. */
void json_print(const char *text);
void json_print_key(const char *key);
void json_print_close(char bracket);
void json_print_string(const char *text, size_t length);
void json_print_line_end(void);

/* ---- Values: json_numbers.c and json_octets.c ---- */

typedef enum json_form { JSON_HEX, JSON_TEXT, JSON_MAC, JSON_IPV4, JSON_IPV6 } json_form;

typedef struct json_choice {
    const char *name; /* NULL ends the table. */
    bool is_number;
    uint64_t code;
} json_choice;

bool json_flag(json *node);
int64_t json_whole(json *node, int64_t least, int64_t most);
/* The steps of a number with a scale. */
int64_t json_scaled(json *node, double scale, double offset, bool rounds, int64_t least, int64_t most);
/* The steps of a number of more than 53 bits, which may be a decimal string. */
void json_wide(json *node, unsigned width, bool is_signed, int64_t offset, uint8_t *steps);
uint64_t json_long(json *node, unsigned width, bool is_signed, int64_t offset);
/* `kept_width` is 0 unless reserved codes are kept. */
uint64_t json_chosen(json *node, const json_choice *choices, unsigned kept_width);
dw_varint json_varint(json *node);
/* Of a computed varint: {"octets": n}, or 0 if it is absent. */
uint8_t json_varint_size(json *node);
dw_octets json_octets(json *node, json_form form);
dw_padding json_padding(json *node);
/* Of {"bits"} or {"hex"}. */
dw_reader json_received(json *object, dw_order order, dw_error *error);

/* Between 64 bits and the lowest octets of a wider number. */
void json_widen(uint64_t code, uint8_t *number, size_t size);
uint64_t json_narrowed(const uint8_t *number);

void json_print_number(double number);
void json_print_scaled(int64_t steps, double scale, double offset, bool is_exact);
void json_print_wide(const uint8_t *steps, size_t size, bool is_signed, int64_t offset);
void json_print_long(uint64_t steps, bool is_signed, int64_t offset);
void json_print_chosen(uint64_t code, const json_choice *choices);
void json_print_varint(dw_varint varint);
void json_print_varint_size(uint8_t octets);
void json_print_octets(const dw_octets *octets, json_form form);
void json_print_bits(dw_reader bits);
void json_print_sent(const dw_writer *out);

/* ---- Layouts: commands.c ---- */

/* Each prints its answer. An encoder returns false if `buffer` is too small. */
typedef struct json_command {
    const char *id; /* NULL ends the table. */
    bool (*encode)(json *input, uint8_t *buffer, size_t capacity);
    void (*decode)(json *input);
} json_command;

extern const json_command json_commands[];

/* Refuses unless the writer was full. */
bool json_not_written(const dw_writer *out);
/* For values that are only checked. */
dw_writer json_scratch_writer(dw_error *error);

#endif
