/* What all layouts share. It needs only <string.h>, and never allocates. */
#ifndef DW_RUNTIME_H
#define DW_RUNTIME_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#ifdef __cplusplus
extern "C" {
#define DW_RESTRICT __restrict
#else
#define DW_RESTRICT restrict
#endif

/* ---- For users of the layouts ---- */

/* Why a value or some bits were refused. */
typedef struct dw_error {
    char field[160];     /* Such as "body.beacon.elements.2.ssid". Empty for the outermost layout as a whole. */
    const char *message; /* The rest of a sentence about the field. It is never freed. */
    int64_t bit;         /* How far reading or writing had come. */
    bool is_full;        /* The encoder needs a larger buffer. */
} dw_error;

/*
 * A view of octets. To encode, make one with dw_octets_of(). After decoding it points into the input, where a field
 * may start inside an octet or have the other bit order. dw_octet_at() works always, and `data` itself does when
 * `shift` and `is_reversed` are 0.
 */
typedef struct dw_octets {
    const uint8_t *data;
    size_t length;
    uint8_t shift;
    bool is_reversed;
    bool is_msb_first;
} dw_octets;

dw_octets dw_octets_of(const void *data, size_t length);
uint8_t dw_octet_at(const dw_octets *octets, size_t index);
/* Takes the first octet off a view. False at its end. */
bool dw_octets_next(dw_octets *rest, uint8_t *octet);

/* A variable-length integer. */
typedef struct dw_varint {
    uint64_t value;
    uint8_t octets; /* 0 for as few as the value needs. */
} dw_varint;

typedef enum dw_order { DW_LSB_FIRST, DW_MSB_FIRST } dw_order;

/* Positions and sizes are in bits. `order` says how bits are packed into the octets of `data`. */
typedef struct dw_reader {
    const uint8_t *data;
    int64_t size;
    int64_t position;
    dw_order order;
    dw_error *error; /* May be NULL. */
} dw_reader;

typedef struct dw_writer {
    uint8_t *data;
    int64_t size;
    int64_t position;
    dw_order order;
    dw_error *error; /* May be NULL. */
} dw_writer;

/* Padding that is kept: the bits from `position` to `size`. While `data` is NULL, it is the usual fill. */
typedef dw_reader dw_padding;

/* Both take a number of octets. */
dw_reader dw_reader_of(const uint8_t *data, size_t size, dw_order order, dw_error *error);
dw_writer dw_writer_of(uint8_t *buffer, size_t capacity, dw_order order, dw_error *error);
/* Refuses bits that are left, unless they are zeros that fill the last octet. */
bool dw_finish(dw_reader *in);

/* ---- For the generated code ---- */

/* Hints for speed. Without them, compilers stop inlining in a file as long as layouts.c. */
#ifdef __GNUC__
#define DW_INLINE static inline __attribute__((always_inline))
#define DW_RARE __attribute__((cold))
#else
#define DW_INLINE static inline
#define DW_RARE
#endif

/* All three return false. The last two put a step before the path of a field that was refused. */
DW_RARE bool dw_refuse(dw_error *error, int64_t bit, const char *field, const char *message);
DW_RARE bool dw_within(dw_error *error, const char *field);
DW_RARE bool dw_within_item(dw_error *error, const char *field, size_t index);

/* Each of these returns from the function around it on a fault. */
#define DW_CHECK(io, condition, field, message) \
    do { if (!(condition)) { dw_refuse((io)->error, (io)->position, field, message); return false; } } while (0)
#define DW_TRY(io, call, field) \
    do { if (!(call)) { dw_within((io)->error, field); return false; } } while (0)
#define DW_NEED(in, end, width, field) DW_CHECK(in, (in)->position + (width) <= (end), field, "is cut short")

/* More bits than any input has. Sizes are cut to it, so that sums of them cannot overflow. */
#define DW_TOO_MANY (INT64_C(1) << 40)

static inline int64_t dw_clamped(uint64_t number)
{
    return number > (uint64_t)DW_TOO_MANY ? DW_TOO_MANY : (int64_t)number;
}

static inline int64_t dw_left(const dw_reader *in, int64_t end)
{
    return end > in->position ? end - in->position : 0;
}

/* For a list, which reads its items again later. */
static inline dw_reader dw_room(const dw_reader *in, int64_t end)
{
    const dw_reader room = {in->data, end, in->position, in->order, NULL};
    return room;
}

/* Any number of bits up to 64, anywhere inside the data. */
uint64_t dw_load(const uint8_t *data, dw_order packing, int64_t position, unsigned width, dw_order order);

/* Only after DW_NEED. Compilers turn each of the two long expressions into one load. */
DW_INLINE uint64_t dw_take(dw_reader *in, unsigned width, dw_order order)
{
    const int64_t position = in->position;
    const uint8_t *at = in->data + (position >> 3);
    in->position = position + width;
    if (width > 56 || order != in->order || position + 64 > in->size)
        return dw_load(in->data, in->order, position, width, order);
    if (order == DW_LSB_FIRST) {
        const uint64_t word = (uint64_t)at[0] | (uint64_t)at[1] << 8 | (uint64_t)at[2] << 16 | (uint64_t)at[3] << 24
            | (uint64_t)at[4] << 32 | (uint64_t)at[5] << 40 | (uint64_t)at[6] << 48 | (uint64_t)at[7] << 56;
        return word >> (position & 7) & ((UINT64_C(1) << width) - 1);
    } else {
        const uint64_t word = (uint64_t)at[0] << 56 | (uint64_t)at[1] << 48 | (uint64_t)at[2] << 40
            | (uint64_t)at[3] << 32 | (uint64_t)at[4] << 24 | (uint64_t)at[5] << 16 | (uint64_t)at[6] << 8 | at[7];
        return word << (position & 7) >> (64 - width);
    }
}

/* The code with its octets in the opposite order. */
uint64_t dw_swapped(uint64_t code, unsigned width);

/* The code so many bits ahead, or -1 if the room ends before it. */
DW_INLINE int64_t dw_peek(const dw_reader *in, int64_t end, int64_t ahead, unsigned width, dw_order order, bool swaps)
{
    dw_reader probe = *in;
    uint64_t code;
    probe.position += ahead;
    if (probe.position + width > end) return -1;
    code = dw_take(&probe, width, order);
    return (int64_t)(swaps ? dw_swapped(code, width) : code);
}

/* From two's complement. */
static inline int64_t dw_signed(uint64_t code, unsigned width)
{
    const uint64_t sign = UINT64_C(1) << (width - 1);
    return code & sign ? -(int64_t)(~code & (sign - 1)) - 1 : (int64_t)code;
}

/* False if the room is too small. */
DW_INLINE bool dw_take_octets(dw_reader *in, int64_t end, int64_t count, dw_order order, dw_octets *octets)
{
    if (count < 0 || count > dw_left(in, end) / 8) return false;
    octets->data = count > 0 ? in->data + (in->position >> 3) : in->data;
    octets->length = (size_t)count;
    octets->shift = (uint8_t)(in->position & 7);
    octets->is_reversed = order != in->order;
    octets->is_msb_first = in->order == DW_MSB_FIRST;
    in->position += 8 * count;
    return true;
}

/* A function that puts or takes reports its own fault, so it stands in DW_TRY. */
bool dw_put(dw_writer *out, uint64_t code, unsigned width, dw_order order);
bool dw_put_zeros(dw_writer *out, int64_t width);
bool dw_put_octets(dw_writer *out, const dw_octets *octets, dw_order order);
/* Over bits that were put before. */
void dw_store(dw_writer *out, int64_t position, uint64_t code, unsigned width, dw_order order);
/* Reads back what was put from `start` on. */
dw_reader dw_written(const dw_writer *out, int64_t start);

/* `begin` is the start of the layout. `kept` is NULL where only the fill is allowed. */
bool dw_take_padding(dw_reader *in, int64_t end, int64_t begin, int64_t boundary, unsigned fill, dw_padding *kept);
bool dw_put_padding(dw_writer *out, int64_t begin, int64_t boundary, unsigned fill, const dw_padding *kept);

typedef enum dw_varint_form { DW_QUIC, DW_LEB128 } dw_varint_form;

bool dw_take_varint(dw_reader *in, int64_t end, dw_varint_form form, dw_order order, dw_varint *varint);
bool dw_put_varint(dw_writer *out, dw_varint_form form, dw_order order, uint64_t value, unsigned octets);
/* Into the one octet that was held for it. What follows moves up if it needs more. */
bool dw_store_varint(dw_writer *out, int64_t position, dw_varint_form form, dw_order order, uint64_t value, unsigned octets);

/* A number of more than 64 bits is an array of octets, the lowest first, in two's complement if it has a sign. */
void dw_take_wide(dw_reader *in, unsigned width, dw_order order, bool swaps, bool is_signed, uint8_t *number);
bool dw_put_wide(dw_writer *out, unsigned width, dw_order order, bool swaps, const uint8_t *number);
int dw_wide_compare(const uint8_t *number, const char *other, size_t size, bool is_signed);
double dw_wide_value(const uint8_t *number, size_t size);
int64_t dw_wide_bits_set(const uint8_t *number, size_t size);

int64_t dw_bits_set(uint64_t number);
/* steps * scale + offset, without the error of a scale such as 0.1 where the result is whole. */
double dw_scaled(double steps, double scale, double offset);
/* -1 for a number that cannot be a count. */
int64_t dw_count(double number);
/* 0 for a number that does not fit. */
int64_t dw_whole(double number);

/* The parameters as CRC catalogues give them, each in 64-bit words, the lowest first. */
typedef struct dw_crc {
    unsigned width;
    unsigned sent; /* The first so many bits are sent. */
    bool is_reflected;
    dw_order order; /* Of its layout. */
    const uint64_t *poly, *init, *xor_out;
    const uint32_t (*table)[256]; /* For eight octets a step. May be NULL. */
} dw_crc;

/* `covered` has a start and an end for each of `ranges`. `scratch` has as many words as the polynomial. */
bool dw_crc_holds(const dw_reader *in, int64_t position, const dw_crc *crc, const int64_t *covered, size_t ranges, uint64_t *scratch);
bool dw_store_crc(dw_writer *out, int64_t position, const dw_crc *crc, const int64_t *covered, size_t ranges, uint64_t *scratch);

/* The checksum of RFC 1071. `pseudo_header` may be NULL. */
bool dw_checksum_holds(const dw_reader *in, int64_t position, int64_t from, int64_t to, dw_order order, const dw_octets *pseudo_header);
void dw_store_checksum(dw_writer *out, int64_t position, int64_t from, int64_t to, dw_order order, const dw_octets *pseudo_header);

#ifdef __cplusplus
}
#endif

#endif
