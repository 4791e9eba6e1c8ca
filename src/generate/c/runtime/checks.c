/* CRCs and the Internet checksum. */
#include "runtime.h"

static unsigned bit_at(const dw_reader *in, int64_t position)
{
    return in->data[position >> 3] >> (in->order == DW_LSB_FIRST ? position & 7 : 7 - (position & 7)) & 1;
}

static unsigned bit_of(const uint64_t *words, unsigned bit)
{
    return (unsigned)(words[bit / 64] >> bit % 64 & 1);
}

/* Bits above the width are never looked at, so they need no mask. */
static void shift_in(const dw_crc *crc, uint64_t *remainder, unsigned bit)
{
    const bool divides = bit_of(remainder, crc->width - 1) != bit;
    for (unsigned word = (crc->width + 63) / 64; word-- > 0;) {
        remainder[word] = remainder[word] << 1 | (word > 0 ? remainder[word - 1] >> 63 : 0);
        if (divides) remainder[word] ^= crc->poly[word];
    }
}

/* False if the CRC reflects octets, and the bits are no whole octets. */
static bool divide(const dw_reader *in, const dw_crc *crc, const int64_t *covered, size_t ranges, uint64_t *remainder)
{
    const unsigned group = crc->is_reflected && crc->order == DW_MSB_FIRST ? 8 : 1;
    unsigned waiting = 0, count = 0;
    memcpy(remainder, crc->init, (crc->width + 63) / 64 * sizeof *remainder);
    for (size_t range = 0; range < ranges; range++) {
        for (int64_t position = covered[2 * range]; position < covered[2 * range + 1]; position++) {
            waiting = waiting << 1 | bit_at(in, position);
            if (++count < group) continue;
            for (; count > 0; count--, waiting >>= 1) shift_in(crc, remainder, waiting & 1);
        }
    }
    return count == 0;
}

static unsigned sent_bit(const dw_crc *crc, const uint64_t *remainder, unsigned place)
{
    const unsigned mirrored = crc->width - 1 - place;
    if (!crc->is_reflected) return bit_of(remainder, mirrored) ^ bit_of(crc->xor_out, mirrored);
    if (crc->order == DW_LSB_FIRST) return bit_of(remainder, mirrored) ^ bit_of(crc->xor_out, place);
    return bit_of(remainder, place) ^ bit_of(crc->xor_out, mirrored);
}

static bool can_use_table(const dw_reader *in, const dw_crc *crc, const int64_t *covered, size_t ranges)
{
    return crc->table && in->order == crc->order && ranges == 1 && covered[0] % 8 == 0 && covered[1] % 8 == 0;
}

/* A reflected CRC of up to 32 bits, by "slicing by 8". */
static uint64_t by_table(const dw_reader *in, const dw_crc *crc, const int64_t *covered)
{
    const uint32_t (*table)[256] = crc->table;
    const uint8_t *at = in->data + covered[0] / 8, *end = in->data + covered[1] / 8;
    uint32_t state = (uint32_t)crc->init[0];
    state = (state & 0x55555555) << 1 | (state >> 1 & 0x55555555);
    state = (state & 0x33333333) << 2 | (state >> 2 & 0x33333333);
    state = (state & 0x0f0f0f0f) << 4 | (state >> 4 & 0x0f0f0f0f);
    state = (state << 24 | (state & 0xff00) << 8 | (state >> 8 & 0xff00) | state >> 24) >> (32 - crc->width);
    for (; end - at >= 8; at += 8) {
        const uint32_t later = table[3][at[4]] ^ table[2][at[5]] ^ table[1][at[6]] ^ table[0][at[7]];
        state ^= (uint32_t)at[0] | (uint32_t)at[1] << 8 | (uint32_t)at[2] << 16 | (uint32_t)at[3] << 24;
        state = later ^ table[7][state & 0xff] ^ table[6][state >> 8 & 0xff] ^ table[5][state >> 16 & 0xff] ^ table[4][state >> 24];
    }
    for (; at < end; at++) state = state >> 8 ^ table[0][(state ^ *at) & 0xff];
    return state ^ crc->xor_out[0];
}

bool dw_crc_holds(const dw_reader *in, int64_t position, const dw_crc *crc, const int64_t *covered, size_t ranges, uint64_t *scratch)
{
    if (can_use_table(in, crc, covered, ranges))
        return dw_load(in->data, in->order, position, crc->width, crc->order) == by_table(in, crc, covered);
    if (!divide(in, crc, covered, ranges, scratch)) return false;
    for (unsigned place = 0; place < crc->sent; place++)
        if (bit_at(in, position + place) != sent_bit(crc, scratch, place)) return false;
    return true;
}

bool dw_store_crc(dw_writer *out, int64_t position, const dw_crc *crc, const int64_t *covered, size_t ranges, uint64_t *scratch)
{
    const dw_reader in = dw_written(out, 0);
    if (can_use_table(&in, crc, covered, ranges)) {
        dw_store(out, position, by_table(&in, crc, covered), crc->width, crc->order);
        return true;
    }
    DW_CHECK(out, divide(&in, crc, covered, ranges, scratch), "", "must cover whole octets");
    for (unsigned place = 0; place < crc->sent; place++)
        dw_store(out, position + place, sent_bit(crc, scratch, place), 1, out->order);
    return true;
}

/* As a code in the layout's order. The checksum's own bits, at `own`, count as 0. */
static uint64_t checksum(const dw_reader *in, int64_t own, int64_t from, int64_t to, dw_order order, const dw_octets *pseudo_header)
{
    uint64_t sum = 0;
    for (size_t index = 0; pseudo_header && index < pseudo_header->length; index++)
        sum += (uint64_t)dw_octet_at(pseudo_header, index) << (index % 2 == 0 ? 8 : 0);
    for (int64_t start = from; start < to; start += 8) {
        uint64_t octet = 0;
        if (start + 8 <= to && (start + 8 <= own || start >= own + 16)) {
            octet = dw_load(in->data, in->order, start, 8, order);
        } else {
            for (int64_t at = start; at < start + 8 && at < to; at++)
                if (at < own || at >= own + 16) octet |= bit_at(in, at) << (order == DW_LSB_FIRST ? at - start : 7 - (at - start));
        }
        sum += octet << ((start - from) % 16 == 0 ? 8 : 0);
    }
    while (sum > 0xffff) sum = (sum & 0xffff) + (sum >> 16);
    return order == DW_MSB_FIRST ? sum ^ 0xffff : dw_swapped(sum ^ 0xffff, 16);
}

bool dw_checksum_holds(const dw_reader *in, int64_t position, int64_t from, int64_t to, dw_order order, const dw_octets *pseudo_header)
{
    return dw_load(in->data, in->order, position, 16, order) == checksum(in, position, from, to, order, pseudo_header);
}

void dw_store_checksum(dw_writer *out, int64_t position, int64_t from, int64_t to, dw_order order, const dw_octets *pseudo_header)
{
    const dw_reader in = dw_written(out, 0);
    dw_store(out, position, checksum(&in, position, from, to, order, pseudo_header), 16, order);
}
