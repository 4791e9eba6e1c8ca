/* Errors, bits, octet strings, padding and numbers. */
#include "runtime.h"

/* ---- Errors ---- */

bool dw_refuse(dw_error *error, int64_t bit, const char *field, const char *message)
{
    if (!error) return false;
    error->field[0] = '\0';
    error->message = message;
    error->bit = bit;
    error->is_full = false;
    return dw_within(error, field);
}

/* A path that is too long loses its outer steps. */
bool dw_within(dw_error *error, const char *field)
{
    size_t inner, outer = strlen(field);
    if (!error || outer == 0) return false;
    inner = strlen(error->field);
    if (outer + inner + 2 > sizeof error->field) return false;
    memmove(error->field + outer + 1, error->field, inner + 1);
    memcpy(error->field, field, outer);
    error->field[outer] = inner > 0 ? '.' : '\0';
    return false;
}

bool dw_within_item(dw_error *error, const char *field, size_t index)
{
    char digits[24], *first = digits + sizeof digits - 1;
    *first = '\0';
    do *--first = (char)('0' + index % 10);
    while ((index /= 10) > 0);
    dw_within(error, first);
    return dw_within(error, field);
}

/* ---- Bits ---- */

static uint64_t reversed(uint64_t code, unsigned width)
{
    uint64_t result = 0;
    for (; width > 0; width--, code >>= 1) result = result << 1 | (code & 1);
    return result;
}

uint64_t dw_swapped(uint64_t code, unsigned width)
{
    uint64_t result = 0;
    for (; width > 0; width -= 8, code >>= 8) result = result << 8 | (code & 0xff);
    return result;
}

static int64_t bits_in(size_t octets)
{
    return 8 * dw_clamped(octets) < DW_TOO_MANY ? 8 * (int64_t)octets : DW_TOO_MANY - 8;
}

dw_reader dw_reader_of(const uint8_t *data, size_t size, dw_order order, dw_error *error)
{
    const dw_reader in = {data, bits_in(size), 0, order, error};
    return in;
}

dw_writer dw_writer_of(uint8_t *buffer, size_t capacity, dw_order order, dw_error *error)
{
    const dw_writer out = {buffer, bits_in(capacity), 0, order, error};
    return out;
}

dw_reader dw_written(const dw_writer *out, int64_t start)
{
    const dw_reader in = {out->data, out->position, start, out->order, NULL};
    return in;
}

uint64_t dw_load(const uint8_t *data, dw_order packing, int64_t position, unsigned width, dw_order order)
{
    uint64_t code = 0;
    for (unsigned done = 0, step; done < width; done += step, position += step) {
        const unsigned skip = (unsigned)(position & 7), octet = data[position >> 3];
        step = 8 - skip < width - done ? 8 - skip : width - done;
        if (packing == DW_LSB_FIRST) code |= (uint64_t)(octet >> skip & ((1u << step) - 1)) << done;
        else code = code << step | (octet >> (8 - skip - step) & ((1u << step) - 1));
    }
    return order == packing ? code : reversed(code, width);
}

void dw_store(dw_writer *out, int64_t position, uint64_t code, unsigned width, dw_order order)
{
    const bool is_lsb_first = out->order == DW_LSB_FIRST;
    if (order != out->order) code = reversed(code, width);
    for (unsigned done = 0, step; done < width; done += step, position += step) {
        const unsigned skip = (unsigned)(position & 7);
        uint8_t *octet = &out->data[position >> 3];
        step = 8 - skip < width - done ? 8 - skip : width - done;
        const unsigned mask = (1u << step) - 1, shift = is_lsb_first ? skip : 8 - skip - step;
        const unsigned bits = (unsigned)(code >> (is_lsb_first ? done : width - done - step)) & mask;
        *octet = (uint8_t)((*octet & ~(mask << shift)) | bits << shift);
    }
}

bool dw_put_zeros(dw_writer *out, int64_t width)
{
    const int64_t used = (out->position + 7) >> 3, needed = (out->position + width + 7) >> 3;
    if (width > out->size - out->position) {
        dw_refuse(out->error, out->position, "", "does not fit in the buffer");
        if (out->error) out->error->is_full = true;
        return false;
    }
    if (needed > used) memset(out->data + used, 0, (size_t)(needed - used));
    out->position += width;
    return true;
}

bool dw_put(dw_writer *out, uint64_t code, unsigned width, dw_order order)
{
    if (!dw_put_zeros(out, width)) return false;
    dw_store(out, out->position - width, code, width, order);
    return true;
}

bool dw_finish(dw_reader *in)
{
    const int64_t left = dw_left(in, in->size);
    const bool is_fill = left <= (-in->position & 7) && dw_load(in->data, in->order, in->position, (unsigned)left, in->order) == 0;
    return is_fill || dw_refuse(in->error, in->position, "", "ends before the input does");
}

/* ---- Octet strings ---- */

dw_octets dw_octets_of(const void *data, size_t length)
{
    const dw_octets octets = {(const uint8_t *)data, length, 0, false, false};
    return octets;
}

uint8_t dw_octet_at(const dw_octets *octets, size_t index)
{
    const dw_order packing = octets->is_msb_first ? DW_MSB_FIRST : DW_LSB_FIRST;
    const uint64_t octet = dw_load(octets->data + index, packing, octets->shift, 8, packing);
    return (uint8_t)(octets->is_reversed ? reversed(octet, 8) : octet);
}

bool dw_octets_next(dw_octets *rest, uint8_t *octet)
{
    if (rest->length == 0) return false;
    *octet = dw_octet_at(rest, 0);
    rest->data++;
    rest->length--;
    return true;
}

bool dw_put_octets(dw_writer *out, const dw_octets *octets, dw_order order)
{
    const int64_t start = out->position;
    if (!dw_put_zeros(out, 8 * dw_clamped(octets->length))) return false;
    if (octets->length > 0 && start % 8 == 0 && order == out->order && octets->shift == 0 && !octets->is_reversed) {
        memcpy(out->data + start / 8, octets->data, octets->length);
        return true;
    }
    for (size_t index = 0; index < octets->length; index++)
        dw_store(out, start + 8 * (int64_t)index, dw_octet_at(octets, index), 8, order);
    return true;
}

/* ---- Padding ---- */

static int64_t padding_width(int64_t used, int64_t boundary)
{
    return (boundary - used % boundary) % boundary;
}

bool dw_take_padding(dw_reader *in, int64_t end, int64_t begin, int64_t boundary, unsigned fill, dw_padding *kept)
{
    const int64_t start = in->position, width = padding_width(start - begin, boundary);
    bool is_fill = true;
    DW_CHECK(in, width <= dw_left(in, end), "", "is cut short");
    while (in->position < start + width) is_fill &= dw_take(in, 1, in->order) == fill;
    DW_CHECK(in, is_fill || kept, "", fill ? "must be all 1s" : "must be all 0s");
    if (kept) {
        const dw_padding bits = {is_fill ? NULL : in->data, in->position, start, in->order, NULL};
        *kept = bits;
    }
    return true;
}

bool dw_put_padding(dw_writer *out, int64_t begin, int64_t boundary, unsigned fill, const dw_padding *kept)
{
    const int64_t width = padding_width(out->position - begin, boundary);
    const bool is_kept = kept && kept->data;
    DW_CHECK(out, !is_kept || kept->size - kept->position == width, "", "has the wrong number of bits");
    for (int64_t bit = 0; bit < width; bit++) {
        const uint64_t code = is_kept ? dw_load(kept->data, kept->order, kept->position + bit, 1, kept->order) : fill;
        if (!dw_put(out, code, 1, out->order)) return false;
    }
    return true;
}

/* ---- Variable-length integers ---- */

static bool varint_fits(dw_varint_form form, uint64_t value, unsigned octets)
{
    if (form == DW_LEB128) return octets == 10 || (octets < 10 && value >> 7 * octets == 0);
    return (octets == 1 || octets == 2 || octets == 4 || octets == 8) && value >> (8 * octets - 2) == 0;
}

/* 11 if no size holds it. */
static unsigned varint_size(dw_varint_form form, uint64_t value)
{
    unsigned octets = 1;
    while (octets <= 10 && !varint_fits(form, value, octets)) octets++;
    return octets;
}

bool dw_take_varint(dw_reader *in, int64_t end, dw_varint_form form, dw_order order, dw_varint *varint)
{
    unsigned count = 0, size = 1;
    uint64_t value = 0;
    for (; count < size; count++) {
        DW_NEED(in, end, 8, "");
        const uint64_t octet = dw_take(in, 8, order);
        if (form == DW_LEB128) {
            DW_CHECK(in, count < 9 || octet <= 1, "", "holds more than 64 bits");
            value |= (octet & 0x7f) << 7 * count;
            if (octet & 0x80) size++;
        } else if (count == 0) {
            size = 1u << (octet >> 6);
            value = octet & 0x3f;
        } else {
            value = value << 8 | octet;
        }
    }
    varint->value = value;
    varint->octets = (uint8_t)(size == varint_size(form, value) ? 0 : size);
    return true;
}

bool dw_store_varint(dw_writer *out, int64_t position, dw_varint_form form, dw_order order, uint64_t value, unsigned octets)
{
    const unsigned size = octets > 0 ? octets : varint_size(form, value), growth = 8 * (size - 1);
    int64_t rest = out->position;
    DW_CHECK(out, varint_fits(form, value, size), "", "cannot have this value in so many octets");
    if (!dw_put_zeros(out, growth)) return false;
    while (growth > 0 && rest > position + 8) {
        const unsigned step = rest - position >= 72 ? 64 : (unsigned)(rest - position - 8);
        rest -= step;
        dw_store(out, rest + growth, dw_load(out->data, out->order, rest, step, out->order), step, out->order);
    }
    if (form == DW_QUIC) value |= (uint64_t)((size > 1) + (size > 2) + (size > 4)) << (8 * size - 2);
    for (unsigned index = 0; index < size; index++) {
        const unsigned later = size - 1 - index;
        const uint64_t octet = form == DW_QUIC ? value >> 8 * later : (value >> 7 * index & 0x7f) | (later > 0 ? 0x80 : 0);
        dw_store(out, position + 8 * index, octet & 0xff, 8, order);
    }
    return true;
}

bool dw_put_varint(dw_writer *out, dw_varint_form form, dw_order order, uint64_t value, unsigned octets)
{
    return dw_put_zeros(out, 8) && dw_store_varint(out, out->position - 8, form, order, value, octets);
}

/* ---- Numbers of more than 64 bits ---- */

/* Which bit of the number is sent in this place. */
static unsigned wide_bit(unsigned place, unsigned width, dw_order order, bool swaps)
{
    const unsigned bit = order == DW_LSB_FIRST ? place : width - 1 - place;
    return swaps ? width - 8 - (bit & ~7u) + (bit & 7) : bit;
}

void dw_take_wide(dw_reader *in, unsigned width, dw_order order, bool swaps, bool is_signed, uint8_t *number)
{
    const unsigned last = (width - 1) / 8, top = (width - 1) % 8;
    memset(number, 0, last + 1);
    for (unsigned place = 0; place < width; place++) {
        const unsigned bit = wide_bit(place, width, order, swaps);
        number[bit / 8] |= (uint8_t)(dw_take(in, 1, in->order) << bit % 8);
    }
    if (is_signed && number[last] >> top) number[last] |= (uint8_t)(0xffu << top);
}

bool dw_put_wide(dw_writer *out, unsigned width, dw_order order, bool swaps, const uint8_t *number)
{
    for (unsigned place = 0; place < width; place++) {
        const unsigned bit = wide_bit(place, width, order, swaps);
        if (!dw_put(out, number[bit / 8] >> bit % 8 & 1, 1, out->order)) return false;
    }
    return true;
}

int dw_wide_compare(const uint8_t *number, const char *other, size_t size, bool is_signed)
{
    for (int sign = is_signed ? 0x80 : 0; size-- > 0; sign = 0) {
        const int difference = (number[size] ^ sign) - ((uint8_t)other[size] ^ sign);
        if (difference != 0) return difference;
    }
    return 0;
}

double dw_wide_value(const uint8_t *number, size_t size)
{
    double value = 0;
    while (size-- > 0) value = 256 * value + number[size];
    return value;
}

int64_t dw_wide_bits_set(const uint8_t *number, size_t size)
{
    int64_t count = 0;
    while (size-- > 0) count += dw_bits_set(number[size]);
    return count;
}

/* ---- Counts ---- */

int64_t dw_bits_set(uint64_t number)
{
    int64_t count = 0;
    for (; number != 0; number &= number - 1) count++;
    return count;
}

int64_t dw_count(double number)
{
    return number >= 0 && number <= (double)DW_TOO_MANY && number == (double)(int64_t)number ? (int64_t)number : -1;
}

int64_t dw_whole(double number)
{
    return number > -9e18 && number < 9e18 ? (int64_t)number : 0;
}

double dw_scaled(double steps, double scale, double offset)
{
    const double value = steps * scale + offset, size = value < 0 ? -value : value;
    const double whole = size < 1e15 ? (double)(int64_t)(size + 0.5) : size;
    const double slack = 4.5e-16 * (size + (offset < 0 ? -offset : offset));
    if (whole - size > slack || size - whole > slack) return value;
    return value < 0 ? -whole : whole;
}
