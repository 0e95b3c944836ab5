package org.tiltmap.layers.format.raster;

import java.util.Arrays;

/**
 * A canonical Huffman code, as deflate uses it.
 *
 * @param words by symbol, with the first bit lowest
 * @param lengths in bits; 0 for a symbol that does not occur
 */
record HuffmanCode(int[] words, int[] lengths) {
    /** @param counts by symbol; at least one is not 0 */
    static HuffmanCode of(int[] counts, int maxBits) {
        long[] byCount = new long[counts.length];
        int used = 0;
        for (int symbol = 0; symbol < counts.length; symbol++) {
            if (counts[symbol] > 0) {
                byCount[used++] = ((long) counts[symbol] << 32) + symbol;
            }
        }
        Arrays.sort(byCount, 0, used);
        // The rarest symbols are counted as ever more common, until the tree is shallow enough.
        int[] depths = depths(byCount, used, 1);
        for (long least = 4; depths[0] > maxBits; least *= 4) {
            depths = depths(byCount, used, least);
        }
        int[] lengths = new int[counts.length];
        int[] nextWord = new int[maxBits + 2];
        for (int i = 0; i < used; i++) {
            int length = Math.max(1, depths[i]);
            lengths[(int) byCount[i]] = length;
            nextWord[length + 1]++;
        }
        for (int length = 2; length <= maxBits; length++) {
            nextWord[length] = 2 * (nextWord[length - 1] + nextWord[length]);
        }
        int[] words = new int[counts.length];
        for (int symbol = 0; symbol < counts.length; symbol++) {
            int length = lengths[symbol];
            words[symbol] = length == 0 ? 0 : Integer.reverse(nextWord[length]++) >>> (Integer.SIZE - length);
        }
        return new HuffmanCode(words, lengths);
    }

    /** The leaves' depths, deepest first. Joined nodes arise in order of weight, so two queues replace a heap. */
    private static int[] depths(long[] byCount, int leaves, long least) {
        long[] weights = new long[2 * leaves - 1];
        for (int i = 0; i < leaves; i++) {
            weights[i] = Math.max(least, byCount[i] >> 32);
        }
        int[] parents = new int[weights.length];
        int leaf = 0;
        int joined = leaves;
        for (int node = leaves; node < weights.length; node++) {
            for (int child = 0; child < 2; child++) {
                int lightest =
                        leaf < leaves && (joined == node || weights[leaf] <= weights[joined]) ? leaf++ : joined++;
                weights[node] += weights[lightest];
                parents[lightest] = node;
            }
        }
        int[] depths = new int[weights.length];
        for (int node = weights.length - 2; node >= 0; node--) {
            depths[node] = depths[parents[node]] + 1;
        }
        return depths;
    }
}
