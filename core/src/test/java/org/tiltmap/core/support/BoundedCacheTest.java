package org.tiltmap.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BoundedCacheTest {
    @Test
    void evictsTheLeastRecentlyUsedOnceOverBudget() {
        BoundedCache<String, String> cache = new BoundedCache<>(2, String::length);
        StringBuilder computed = new StringBuilder();
        for (String key : "a b a c a b".split(" ")) {
            assertThat(cache.get(key, missing -> {
                        computed.append(missing);
                        return missing;
                    }))
                    .isEqualTo(key);
        }
        assertThat(computed).hasToString("abcb");
    }
}
