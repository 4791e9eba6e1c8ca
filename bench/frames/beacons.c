/* Prints the CPU nanoseconds for one Beacon: to decode it, and to go through its elements as well. */
#include <stdio.h>
#include <time.h>

#include "inputs.h"
#include "layouts.h"

#define REPEATS 300000

static double nanoseconds(bool iterates, size_t *seen)
{
    const clock_t start = clock();
    for (size_t round = 0; round < REPEATS; round++) {
        dw_frame frame;
        dw_elements element;
        if (!dw_frame_decode(inputs[round % (sizeof inputs / sizeof *inputs)], sizeof *inputs, &frame, NULL)) return -1;
        dw_elements_list rest = frame.body.as.beacon.elements;
        while (iterates && dw_elements_list_next(&rest, &element)) ++*seen;
    }
    return 1e9 * (double)(clock() - start) / CLOCKS_PER_SEC / REPEATS;
}

int main(void)
{
    size_t seen = 0;
    const double decoding = nanoseconds(false, &seen), iterating = nanoseconds(true, &seen);
    printf("[%f, %f, %zu]\n", decoding, iterating, seen / REPEATS);
    return 0;
}
