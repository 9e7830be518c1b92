package org.involute.mosaic.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.involute.mosaic.work.Space;
import org.junit.jupiter.api.Test;

class StateIndexTest {
    @Test
    void numbersKeysOfAnyLengthAsAMapWould() {
        Random random = new Random(1);
        StateIndex index = new StateIndex(5, 6, new Space(Long.MAX_VALUE));
        Map<String, Integer> numbers = new HashMap<>();
        for (int i = 0; i < 50_000; i++) {
            int length = random.nextInt(50) == 0 ? 253 + random.nextInt(5) : 1 + random.nextInt(4);
            // Now and then one that is longer than a page.
            length = i % 10_000 == 0 ? 70_000 : length;
            int[] request = new int[StateIndex.REQUEST_HEADER + length];
            request[request.length - 1] = 1 + random.nextInt(length > 1000 ? 2 : 5000);
            String key = Arrays.toString(request);
            request[0] = (int) StateIndex.hash(request, StateIndex.REQUEST_HEADER, length);
            request[2] = length;
            int[] answer = new int[1];
            index.resolve(request, request.length, answer);
            numbers.putIfAbsent(key, numbers.size() + 1);
            assertThat(answer[0]).isEqualTo(numbers.get(key) * 64 + 5);
        }
    }
}
