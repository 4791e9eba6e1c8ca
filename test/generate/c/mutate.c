/* Decodes mutated frames, each in memory of its exact size. What is accepted must encode to the same octets. */
#include <stdio.h>
#include <stdlib.h>

#include "layouts.h"
#include "seeds.h"

static uint64_t state = 88172645463325252u;

static size_t below(size_t bound)
{
    state ^= state << 13;
    state ^= state >> 7;
    state ^= state << 17;
    return (size_t)(state >> 16) % bound;
}

static size_t mutated(uint8_t *frame, size_t size)
{
    const size_t at = below(size);
    switch (below(8)) {
    case 0: return at + 1;
    case 1: frame[at] = (uint8_t)below(256); return size;
    case 2: frame[at] = below(2) ? 0 : 255; return size;
    case 3: frame[at] += below(2) ? 1 : -1; return size;
    case 4: memmove(frame + at + 1, frame + at, size - at); return size + 1;
    case 5: memmove(frame + at, frame + at + 1, size - at - 1); return size > 1 ? size - 1 : size;
    default: frame[at] ^= 1 << below(8); return size;
    }
}

static void mend_fcs(uint8_t *frame, size_t size)
{
    static uint32_t table[256];
    uint32_t crc = 0xffffffff;
    for (uint32_t octet = 0; !table[255]; octet++) {
        uint32_t entry = octet;
        for (int bit = 0; bit < 8; bit++) entry = entry >> 1 ^ (entry & 1 ? 0xedb88320 : 0);
        table[octet] = entry;
    }
    for (size_t at = 0; at < size - 4; at++) crc = crc >> 8 ^ table[(crc ^ frame[at]) & 255];
    for (int octet = 0; octet < 4; octet++) frame[size - 4 + octet] = (uint8_t)(~crc >> 8 * octet);
}

/* Now and then the buffer is too small, which must be said. */
static bool encodes_again(const dw_frame *value, const uint8_t *frame, size_t size)
{
    const size_t capacity = below(8) == 0 ? below(size) : size;
    uint8_t *buffer = malloc(capacity);
    size_t written = 0;
    dw_error error;
    const bool is_encoded = dw_frame_encode(buffer, capacity, &written, value, &error);
    const bool is_right = capacity < size ? !is_encoded && error.is_full : is_encoded && written == size && memcmp(buffer, frame, size) == 0;
    free(buffer);
    return is_right;
}

int main(int count, char **words)
{
    static uint8_t scratch[1 << 16];
    const long frames = count > 1 ? atol(words[1]) : 0;
    long accepted = 0, wrong = 0;
    for (long round = 0; round < frames; round++) {
        const size_t seed = below(sizeof seeds / sizeof *seeds);
        size_t size = seeds[seed].size;
        dw_frame value;
        dw_error error;
        memcpy(scratch, seeds[seed].octets, size);
        for (size_t changes = 1 + below(4); changes > 0; changes--) size = mutated(scratch, size);
        if (size >= 4 && below(2) == 0) mend_fcs(scratch, size);
        uint8_t *frame = memcpy(malloc(size), scratch, size);
        if (dw_frame_decode(frame, size, &value, &error)) {
            accepted++;
            wrong += !encodes_again(&value, frame, size);
        } else {
            wrong += !error.message || error.bit > 8 * (int64_t)size;
        }
        free(frame);
    }
    printf("{\"frames\": %ld, \"accepted\": %ld, \"wrong\": %ld}\n", frames, accepted, wrong);
    return 0;
}
