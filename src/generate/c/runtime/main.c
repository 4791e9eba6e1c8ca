/* `main encode ID` and `main decode ID`: one line of JSON out for each value on the standard input. */
#include "json.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

#define FIRST_CAPACITY ((size_t)1 << 12)
#define MOST_CAPACITY ((size_t)1 << 24)

bool json_not_written(const dw_writer *out)
{
    if (!out->error->is_full) json_refuse_for(out->error);
    return false;
}

dw_writer json_scratch_writer(dw_error *error)
{
    static uint8_t buffer[MOST_CAPACITY];
    return dw_writer_of(buffer, sizeof buffer, DW_LSB_FIRST, error);
}

static void encode(const json_command *command, json *input)
{
    for (size_t capacity = FIRST_CAPACITY; capacity <= MOST_CAPACITY; capacity *= 16)
        if (command->encode(input, (uint8_t *)json_allocate(capacity, 1), capacity)) return;
    json_refuse(input, "has too many bits");
}

/* False if the value is refused. */
static bool answer(const json_command *command, bool encodes, const char *text, size_t length)
{
    if (setjmp(json_refused)) return false;
    json *input = json_parse(text, length);
    json_expect_object(input);
    if (encodes) encode(command, input);
    else command->decode(input);
    return true;
}

static bool is_json(const char *text, size_t length)
{
    if (setjmp(json_refused)) return false;
    json_parse(text, length);
    return true;
}

static const char *line_end(const char *line, const char *end)
{
    const char *found = (const char *)memchr(line, '\n', (size_t)(end - line));
    return found ? found : end;
}

static const char *trimmed_end(const char *text, const char *end)
{
    while (end > text && isspace((unsigned char)end[-1])) end--;
    return end;
}

/* A value on several lines gets one answer, also where it is faulty. */
static bool is_one_value(const char *text, const char *end)
{
    if (is_json(text, (size_t)(end - text))) return true;
    for (const char *line = text; line < end; line = line_end(line, end) + 1) {
        const char *first = line + (*line == ' '), *after = trimmed_end(line, line_end(line, end));
        if (after - first >= 2 && ((*first == '{' && after[-1] == '}') || (*first == '[' && after[-1] == ']'))) return false;
    }
    return true;
}

static int answer_all(const json_command *command, bool encodes, const char *text, const char *end)
{
    const bool is_one = is_one_value(text, end);
    int status = 0;
    for (unsigned long line = 1; text < end; line++) {
        const char *stop = is_one ? end : line_end(text, end);
        if (!answer(command, encodes, text, (size_t)(stop - text))) {
            fprintf(stderr, "standard input:%lu: error: %s\n", line, json_reason);
            json_print("{");
            json_print_key("error");
            json_print_string(json_reason, strlen(json_reason));
            json_print_close('}');
            status = 1;
        }
        json_print_line_end();
        json_release();
        text = stop + 1;
    }
    return status;
}

/* With an octet to spare. NULL if the memory runs out. */
static char *read_input(size_t *length)
{
    char *text = NULL;
    *length = 0;
    for (size_t capacity = 1 << 16;; capacity *= 2) {
        char *grown = (char *)realloc(text, capacity);
        if (!grown) {
            free(text);
            return NULL;
        }
        text = grown;
        *length += fread(text + *length, 1, capacity - *length, stdin);
        if (*length < capacity) return text;
    }
}

static int usage(void)
{
    fputs("Usage: main encode ID, or main decode ID, with JSON lines on the standard input. The IDs are:\n", stderr);
    for (const json_command *command = json_commands; command->id; command++) fprintf(stderr, "  %s\n", command->id);
    return 2;
}

int main(int count, char **words)
{
    const json_command *command = json_commands;
    size_t length;
    int status = 2;
    if (count != 3 || (strcmp(words[1], "encode") != 0 && strcmp(words[1], "decode") != 0)) return usage();
    while (command->id && strcmp(command->id, words[2]) != 0) command++;
    if (!command->id) return usage();

    char *input = read_input(&length);
    if (!input) {
        fputs("There is not enough memory.\n", stderr);
        return status;
    }
    const char *text = length >= 3 && memcmp(input, "\357\273\277", 3) == 0 ? input + 3 : input;
    const char *end = trimmed_end(text, input + length);
    if (text == end) fputs("There is no JSON in the standard input.\n", stderr);
    else status = answer_all(command, words[1][0] == 'e', text, end);
    free(input);
    return status;
}
